import { parseStamp, spelledOut } from '#text/dates';
import { type ColumnInfo, choiceOf, findColumn, fractionOf, requireColumn, titleOf } from '../table/columns';
import { namesDate, wordsOf } from '../table/names';
import { ask } from '../types';
import { dateInDigits } from '../values/days';
import { type CellReader, numbersNamed, readerOf } from './cell-reader';

/** The values of `Answers.day` that are not column names. */
const RESTARTS = ['next', 'same'];

/** Dates with no time, or all at midnight, however they are written. */
export function holdsDays({ kind, name, values }: ColumnInfo): boolean {
  if (kind === 'date') {
    return values.map(parseStamp).every((stamp) => stamp && stamp.seconds + stamp.fraction + (stamp.zone ?? 0) === 0);
  }
  const isDay = (cell: string): unknown => spelledOut(cell)?.length === 10 || (namesDate(name) && dateInDigits(cell));
  return kind === 'number' && fractionOf(values, isDay) > 0.75;
}

/** `arrival_date` and `arrival_time` have one stem. */
function stemOf({ name }: ColumnInfo): string {
  return wordsOf(name)
    .replace(/\b(date|day|time)\b/g, '')
    .trim();
}

/**
 * The column that goes with this one: the one with the same stem, or else its neighbour, looking first towards `side`.
 */
export function mateOf(column: ColumnInfo, others: ColumnInfo[], side: 1 | -1): ColumnInfo | undefined {
  if (others.length === 1) return others[0];
  const namesakes = others.filter((other) => other.name && stemOf(other) === stemOf(column));
  if (namesakes.length === 1) return namesakes[0];
  return (
    others.find(({ index }) => index === column.index + side) ??
    others.find(({ index }) => index === column.index - side)
  );
}

function fromParts(columns: ColumnInfo[]): CellReader | undefined {
  const [day, month, year] = [/^day( ?of ?month)?$/, /^month$/, /^year$/].map((form) => numbersNamed(columns, form));
  if (!day || !month) return undefined;
  return readerOf(year ? [day, month, year] : [day, month], ([d, m, y = '2000']) => `${d}.${m}.${y}`);
}

function daysBeside(clock: ColumnInfo, columns: ColumnInfo[]): ColumnInfo[] {
  return columns.filter(
    (column) => column.index !== clock.index && holdsDays(column) && !/birth|dob\b|geburt/.test(wordsOf(column.name)),
  );
}

export function evidentDayFor(clock: ColumnInfo, columns: ColumnInfo[]): CellReader | undefined {
  const mate = mateOf(clock, daysBeside(clock, columns), -1);
  return mate && readerOf([mate]);
}

/** Finds the dates that belong to a column of times of day. */
export function dayFor(clock: ColumnInfo, columns: ColumnInfo[], wanted: string | undefined): CellReader | undefined {
  if (wanted !== undefined) {
    return RESTARTS.includes(wanted) && !findColumn(columns, wanted)
      ? undefined
      : readerOf([requireColumn(columns, wanted)]);
  }
  if (holdsDays(clock)) return undefined;
  const days = daysBeside(clock, columns);
  const found = days.length === 0 ? fromParts(columns) : evidentDayFor(clock, columns);
  if (found || days.length === 0) return found;
  ask('day', `Which column holds the dates of “${titleOf(clock)}”?`, days.map(choiceOf));
}

/** Columns that may tell the days apart, though they are not plainly dates: day numbers, weekdays, other timestamps. */
export function dayHints(clock: ColumnInfo, columns: ColumnInfo[]): ColumnInfo[] {
  return columns.filter(({ index, kind, name }) => index !== clock.index && (kind === 'date' || namesDate(name)));
}
