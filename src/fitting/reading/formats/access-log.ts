import { columnsOf, shareOf } from '../table/columns';
import type { Table } from '../table/table';

const COMMON = ['client', 'ident', 'user', 'time_local', 'request', 'status', 'bytes'];

/** Names the columns that Apache's and nginx's logs share. What a site adds after them goes by number or by key. */
export function withAccessLogNames(table: Table): Table {
  const columns = columnsOf(table);
  const holds = (index: number, form: RegExp): boolean =>
    shareOf((columns[index]?.cells ?? []).filter(Boolean), (cell) => form.test(cell)) > 0.8;
  const at = columns.findIndex(
    (_, index) =>
      holds(index, /^\[\d\d\/\w{3}\/\d{4}:/) && holds(index + 1, /^[A-Z]+ \S/) && holds(index + 2, /^[1-5]\d\d$/),
  );
  if (at < 0) return table;
  // A site that logs the time in place of the size must not have it passed over.
  const names = COMMON.slice(0, holds(at + 3, /^(\d+|-)$/) ? 7 : 6);
  const taken = new Set(table.fields.map(({ name }) => name));
  const fields = table.fields.map((field, index) => {
    const name = index < at && at !== 3 ? '' : (names[index - at + 3] ?? '');
    return field.name || taken.has(name) ? field : { ...field, name };
  });
  return { ...table, format: 'an access log', fields };
}
