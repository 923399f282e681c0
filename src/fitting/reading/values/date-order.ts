import type { CalendarDate } from '#text/dates';
import { type Answers, ask, type Choice } from '../types';
import type { Column } from './column';

export type Order = NonNullable<Answers['dates']>;

const ORDERS: Choice[] = [
  { value: 'day-first', label: 'the day, so 03/04 is 3 April' },
  { value: 'month-first', label: 'the month, so 03/04 is March 4' },
];
const THREE_PAIRS = /^(\d\d)[-/.]\d\d[-/.](\d\d)(?!\d)/;

/** Infers the order of day and month from any date in the column that can be read only one way. */
export function settleOrder(dates: (CalendarDate | null)[], column: Column): Order {
  const find = (test: (date: CalendarDate) => boolean): number =>
    dates.findIndex((date) => date?.swappable && test(date));
  const dayFirst = find(({ month, day }) => month > 12 && month <= 31 && day <= 12);
  const monthFirst = find(({ month, day }) => day > 12 && day <= 31 && month <= 12);
  if (dayFirst >= 0 !== monthFirst >= 0) return dayFirst >= 0 ? 'day-first' : 'month-first';
  const doubtful = find(({ month, day }) => month !== day);
  const one = dates[doubtful];
  // Within a single day the interarrival times are the same either way.
  const isSameDay = (date: CalendarDate | null): boolean =>
    !date || (date.swappable && date.day === one?.day && date.month === one.month && date.year === one.year);
  if (!one || dates.every(isSameDay)) return 'month-first';
  const doubt =
    dayFirst >= 0
      ? `Line ${column.cite(dayFirst)}, but line ${column.cite(monthFirst)}.`
      : `Line ${column.cite(doubtful)}, and no date in the column settles its order.`;
  ask('dates', `${doubt} Which comes first?`, ORDERS);
}

/** Whether 24/03/18 starts with its year. It asks if the last pair of digits varies more than the first. */
function startsWithYear(column: Column): boolean {
  const [firsts, lasts] = [new Set<number>(), new Set<number>()];
  column.each((cell) => {
    const pairs = THREE_PAIRS.exec(cell);
    if (!pairs) return;
    firsts.add(Number(pairs[1]));
    lasts.add(Number(pairs[2]));
  });
  const noDay = (number: number): boolean => number < 1 || number > 31;
  if ([...firsts].every(noDay)) return true;
  if (lasts.size <= firsts.size || [...lasts].some(noDay)) return false;
  const choices = [{ value: 'year-first', label: 'the year, so 24/03/18 is in 2024' }, ...ORDERS];
  ask('dates', `Line ${column.cite(0)}, which may start or end with its year. Which comes first?`, choices);
}

/** The same dates, with the century written out where they start with a year of two digits. */
export function withCenturies(column: Column, given: Order | undefined): Column {
  if (!THREE_PAIRS.test(column.at(0)) || !(given ? given === 'year-first' : startsWithYear(column))) return column;
  return column.map((cell) => (THREE_PAIRS.test(cell) ? `${cell < '70' ? 20 : 19}${cell}` : cell));
}
