import { fractionOf } from '../table/columns';
import type { Field, Table } from '../table/table';
import { openingLines, sampledLines } from './lines';
import { type Named, withNamedCells } from './named-cells';

const ENTRY = / (\[\d\d\/\w{3}\/\d{4}:[\d:.]+\]) (\S+) ([^\s/]+)\/(\S+) ((?:[+-]?\d+\/){2,4}[+-]?\d+) (-?\d+)?/;
const LEADING_FIELDS = ['accept_date', 'frontend', 'backend', 'server'];
/** Before version 1.7, TR was called Tq and Ta was called Tt. */
const HTTP_TIMERS = [['TR', 'Tq'], ['Tw'], ['Tc'], ['Tr'], ['Ta', 'Tt']];
const TCP_TIMERS = [['Tw'], ['Tc'], ['Tt']];

function fieldsIn(text: string): Named {
  const [, ...parts] = ENTRY.exec(text) ?? [];
  const named: Named = new Map(LEADING_FIELDS.map((name, index) => [name, parts[index]]));
  const times = parts[4]?.split('/') ?? [];
  (times.length === 5 ? HTTP_TIMERS : TCP_TIMERS).forEach(([name], index) => {
    named.set(name, times[index]);
  });
  return times.length === 5 ? named.set('status', parts[5]) : named;
}

/** Names the timers of HAProxy's HTTP and TCP logs. */
export function withHaproxyTimers(table: Table, text: string): Table | null {
  if (fractionOf(openingLines(text), (line) => ENTRY.test(line)) < 0.1) return null;
  const lines = sampledLines(text);
  const isHttp = lines.some((line) => fieldsIn(line).has('Ta'));
  const added: Field[] = [
    ...LEADING_FIELDS.map((name) => ({ name })),
    ...(isHttp ? HTTP_TIMERS : TCP_TIMERS).map(([name, ...aliases]): Field => ({ name, aliases, unit: 'ms' })),
    ...(isHttp ? [{ name: 'status' }] : []),
  ];
  const fields = table.fields.map(() => ({ name: '', hidden: true }));
  return withNamedCells({ ...table, format: 'an HAProxy log', fields }, added, fieldsIn, lines);
}
