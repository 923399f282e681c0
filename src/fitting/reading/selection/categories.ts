import { brief } from '#framework';
import { sum } from '#math/grid';
import { excerpt } from '#text/shorten';
import { counted } from '#text/with-commas';
import { type ColumnInfo, commonest, fractionOf, titleOf } from '../table/columns';
import { isDated, roughly } from '../table/instants';
import { namesValue, wordsOf } from '../table/names';
import { ask, type Choice } from '../types';
import { ANY } from './filter';

const MAX_CATEGORIES = 40;
const MAX_EVENTS = 6;
const MEASURE = /(^| )(metric|measure|measurement|variable|sampler)( name)?$|^(field|counter name)$/;
const LABEL = /(^| )(name|type|kind|key|event|unit)$/;
const OPENS = /(^| )(start(ed)?|begin|arriv(e|ed|al)|enter|enqueued?|request|received|in)$/;
const CLOSES = /(^| )(end(ed)?|finish(ed)?|stop|depart(ed|ure)?|leave|exit|dequeued?|response|out)$/;

/** The values of a column of text, where they are few and repeat. */
export function categoriesOf({ kind, cells, hidden }: ColumnInfo): string[] {
  const values = [...new Set(cells)].filter(Boolean);
  return !hidden && kind !== 'date' && values.length <= Math.min(MAX_CATEGORIES, cells.length / 2) ? values : [];
}

/** Whether the categories repeat in one order at each timestamp, as when a request has one row for each metric. */
function comesInRounds({ cells }: ColumnInfo, columns: ColumnInfo[]): boolean {
  const time = columns.find(isDated)?.cells;
  if (!time || fractionOf(time, (cell, at) => cell === time[at - 1]) < 0.45) return false;
  const follower = (value: string): string | undefined => commonest(cells.filter((_, at) => cells[at - 1] === value));
  const followers = new Map([...new Set(cells)].map((value) => [value, follower(value)]));
  const opensAlone = fractionOf(cells, (cell, at) => (cell === cells[0]) === (time[at] !== time[at - 1])) > 0.9;
  return (
    opensAlone &&
    fractionOf(cells.slice(1), (cell, at) => cell !== cells[at] && followers.get(cells[at]) === cell) > 0.9
  );
}

/** The columns that may group the rows into categories that measure different things. */
export function groupingColumns(columns: ColumnInfo[]): ColumnInfo[] {
  const isLong = columns.length > 1 && columns.some(({ name, kind }) => kind === 'number' && namesValue(name));
  const hasMeasure = columns.some(({ name, kind }) => !kind && MEASURE.test(wordsOf(name)));
  return columns.filter((column) => {
    if (column.groupsRows) return true;
    if (column.kind) return false;
    const [name, values] = [wordsOf(column.name), categoriesOf(column).map(wordsOf)];
    if (MEASURE.test(name)) return true;
    if (values.length < 2 || hasMeasure) return false;
    const isBrief = values.length <= MAX_EVENTS && !column.example.includes('/');
    const isEvents = isBrief && values.some((value) => OPENS.test(value)) && values.some((value) => CLOSES.test(value));
    return isEvents || (isLong && name !== 'unit' && LABEL.test(name)) || comesInRounds(column, columns);
  });
}

/** Asks which rows are wanted, if the usable ones are of several kinds. `counts` has the number of each kind. */
export function askIfMixed(column: ColumnInfo, counts: Map<string, number>): void {
  if (counts.size < 2) return;
  const kinds = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MAX_CATEGORIES);
  const choice = (kind: string, label: string): Choice => ({ value: `${column.id}=${kind}`, label });
  const doubt = `“${titleOf(column)}” sorts the rows into kinds, which may measure different things.`;
  ask('where', `${doubt} Which are wanted?`, [
    ...kinds.map(([kind, count]) => choice(kind, `${excerpt(kind) || 'blank'} (${counted(count, 'row')})`)),
    choice(ANY, 'all of them together'),
  ]);
}

/** Pooling a server's fast and slow requests is correct, but the user is told if their means differ tenfold. */
export function notePooling(chosen: ColumnInfo, others: ColumnInfo[], notes: Set<string>): void {
  const numbers = chosen.cells.map(roughly);
  for (const column of others.filter(({ kind }) => !kind)) {
    const means = categoriesOf(column)
      .map((value) => numbers.filter((number, at) => column.cells[at] === value && Number.isFinite(number)))
      .filter((values) => values.length >= 5)
      .map((values) => sum(values) / values.length);
    const [low, high] = [Math.min(...means), Math.max(...means)];
    if (!(high > 10 * low)) continue;
    const range = `from ${brief(low, 3)} to ${brief(high, 3)}`;
    notes.add(`All kinds of “${titleOf(column)}” were pooled, though their means in the first rows range ${range}.`);
    return;
  }
}
