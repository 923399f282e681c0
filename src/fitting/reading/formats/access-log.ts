import { columnsOf, fractionOf } from '../table/columns';
import type { Table } from '../table/table';

const COMMON = ['client', 'ident', 'user', 'time_local', 'request', 'status', 'bytes'];

/** Names the standard columns of Apache and nginx logs. Extra columns are chosen by number or by key. */
export function withAccessLogNames(table: Table): Table {
  const columns = columnsOf(table);
  const holds = (index: number, form: RegExp): boolean =>
    fractionOf((columns[index]?.cells ?? []).filter(Boolean), (cell) => form.test(cell)) > 0.8;
  const at = columns.findIndex(
    (_, index) =>
      holds(index, /^\[\d\d\/\w{3}\/\d{4}:/) && holds(index + 1, /^[A-Z]+ \S/) && holds(index + 2, /^[1-5]\d\d$/),
  );
  if (at < 0) return table;
  // Some sites log the duration where the size usually is, so that column is named "bytes" only if it looks like one.
  const names = COMMON.slice(0, holds(at + 3, /^(\d+|-)$/) ? 7 : 6);
  const taken = new Set(table.fields.map(({ name }) => name));
  const fields = table.fields.map((field, index) => {
    const name = index < at && at !== 3 ? '' : (names[index - at + 3] ?? '');
    return field.name || taken.has(name) ? field : { ...field, name };
  });
  return { ...table, format: 'an access log', fields };
}
