import { firstRows, fractionOf } from '../table/columns';
import type { Field, Table } from '../table/table';

/** What JMeter saves by default, in order. */
const SAVED = ['timeStamp', 'elapsed', 'label', 'responseCode', 'responseMessage', 'threadName', 'dataType', 'success'];

export function jmeterField(name: string): Field {
  if (name === 'label') return { name, groupsRows: true };
  return /^(elapsed|Latency|Connect|IdleTime)$/.test(name) ? { name, unit: 'ms' } : { name };
}

/** Recognizes JMeter's CSV results by their header, or by their cells if there is no header. */
export function withJmeterFields(table: Table): Table {
  const given = table.fields.map(({ name }) => name);
  const isBare =
    given.length >= SAVED.length &&
    !given.some(Boolean) &&
    fractionOf(firstRows(table), (row) =>
      /^\d{13} \d+ (true|false)$/.test([0, 1, 7].map((at) => row.cell(at)).join(' ')),
    ) > 0.8;
  const names = isBare ? given.map((_, index) => SAVED[index] ?? '') : given;
  if (!SAVED.slice(0, 3).every((name) => names.includes(name))) return table;
  return { ...table, format: "JMeter's results", fields: names.map(jmeterField) };
}
