import { parseStamp } from '#text/dates';
import { firstRows, fractionOf } from '../table/columns';
import { type Field, plainRow, type Row, type Table } from '../table/table';

/** What JMeter saves by default, in order. */
const SAVED = ['timeStamp', 'elapsed', 'label', 'responseCode', 'responseMessage', 'threadName', 'dataType', 'success'];

export function jmeterField(name: string): Field {
  if (name === 'label') return { name, groupsRows: true };
  return /^(elapsed|Latency|Connect|IdleTime)$/.test(name) ? { name, unit: 'ms' } : { name };
}

const SUB_SAMPLE = 'a sub-sample, whose time is counted in its parent sample';

function millisecondsIn(cell: string): number {
  const stamp = parseStamp(cell);
  return stamp ? Math.round(1000 * (stamp.seconds + stamp.fraction)) : Number(cell);
}

/**
 * Leaves out redirects and embedded resources, unless a condition asks for their label. JMeter names them `Home-0`,
 * `Home-1` or by their address. A request may have such a label too, but never runs within another of its thread.
 */
function withoutSubSamples(table: Table, names: string[], where: string[]): Table['scan'] {
  const [stamp, elapsed, label, thread] = ['timeStamp', 'elapsed', 'label', 'threadName'].map((name) => {
    const index = names.indexOf(name);
    return (row: Row): string => (index < 0 ? '' : (row.cell(index) ?? ''));
  });
  const isPartOf = (parent: Row, row: Row): boolean => {
    const own = label(row);
    const isNamed = /^https?:/.test(own) ? thread(row) : /-\d+$/.test(own) && own.startsWith(`${label(parent)}-`);
    if (!isNamed || where.some((condition) => condition.endsWith(`=${own}`))) return false;
    // The stamps are all starts or all ends, as JMeter was set up.
    const apart = Math.abs(millisecondsIn(stamp(row)) - millisecondsIn(stamp(parent)));
    return apart + Math.min(Number(elapsed(row)), 1) <= Number(elapsed(parent));
  };
  return (visit, work) => {
    const parents = new Map<string, Row>();
    table.scan((row) => {
      const key = thread(row);
      const parent = parents.get(key);
      if (parent && isPartOf(parent, row))
        return visit(plainRow(row.line, row.text(), (at) => row.cell(at), SUB_SAMPLE));
      parents.set(key, row);
      return visit(row);
    }, work);
  };
}

/** Recognizes JMeter's CSV results by their header, or by their cells if there is no header. */
export function withJmeterFields(table: Table, where: string[] = []): Table {
  const given = table.fields.map(({ name }) => name);
  const isBare =
    given.length >= SAVED.length &&
    !given.some(Boolean) &&
    fractionOf(firstRows(table), (row) =>
      /^\d{13} \d+ (true|false)$/.test([0, 1, 7].map((at) => row.cell(at)).join(' ')),
    ) > 0.8;
  const names = isBare ? given.map((_, index) => SAVED[index] ?? '') : given;
  if (!SAVED.slice(0, 3).every((name) => names.includes(name))) return table;
  const scan = withoutSubSamples(table, names, where);
  return { ...table, format: "JMeter's results", fields: names.map(jmeterField), scan };
}
