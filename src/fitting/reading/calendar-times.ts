import type { Work } from '../../framework';
import type { Column } from './column';
import { type CalendarDate, midnightOf, parseExpectedStamp, spelledOut } from './dates';
import { Ambiguity, type Answers, type Parsed } from './types';
import type { Unusable } from './unusable';

type Order = NonNullable<Answers['dates']>;

const DAY = 86_400;
const MINUTES_ONLY = /^\d+:\d\d[.,]\d+$/;
/** For dates that give none. */
const [COMMON_YEAR, LEAP_YEAR] = [2001, 2000];

/** Settles 03/04 from any date in the column that can be read only one way. */
function settleOrder(dates: (CalendarDate | null)[], column: Column): Order {
  const find = (test: (date: CalendarDate) => boolean): number =>
    dates.findIndex((date) => date?.swappable && test(date));
  const dayFirst = find(({ month, day }) => month > 12 && month <= 31 && day <= 12);
  const monthFirst = find(({ month, day }) => day > 12 && day <= 31 && month <= 12);
  if (dayFirst >= 0 !== monthFirst >= 0) return dayFirst >= 0 ? 'day-first' : 'month-first';
  const doubtful = find(({ month, day }) => month !== day);
  const one = dates[doubtful];
  // Within a single day the gaps are the same either way.
  const isSameDay = (date: CalendarDate | null): boolean =>
    !date || (date.swappable && date.day === one?.day && date.month === one.month && date.year === one.year);
  if (!one || dates.every(isSameDay)) return 'month-first';
  const doubt =
    dayFirst >= 0
      ? `Line ${column.cite(dayFirst)}, but line ${column.cite(monthFirst)}.`
      : `Line ${column.cite(doubtful)}, and no date in the column settles its order.`;
  throw new Ambiguity({
    about: 'dates',
    text: `${doubt} Which comes first?`,
    choices: [
      { value: 'day-first', label: 'the day, so 03/04 is 3 April' },
      { value: 'month-first', label: 'the month, so 03/04 is March 4' },
    ],
  });
}

/** Makes times that start again after each `period` run on. A long leap against the run of the file is such a wrap. */
function unwrap(times: Float64Array, period: number): boolean {
  const direction = Math.sign(
    times.reduce((total, time, index) => total + (Math.sign(time - times[index - 1]) || 0), 0.5),
  );
  let [previous, shift, wrapped] = [Number.NaN, 0, false];
  times.forEach((time, index) => {
    if (Number.isNaN(time)) return;
    const leap = (direction * (time - previous)) / period;
    // Nearly a whole period forwards is a late row from just before the wrap.
    const turns = leap < -0.5 ? 1 : leap > 0.95 ? -1 : 0;
    wrapped ||= turns !== 0;
    shift += direction * turns * period;
    previous = time;
    times[index] = time + shift;
  });
  return wrapped;
}

/** The part of a date that a cell gives. Cells that give less than most cannot be placed among them. */
const EXTENTS = ['time', 'day', 'year'] as const;

function extentOf(date: CalendarDate | null): (typeof EXTENTS)[number] {
  return EXTENTS[date ? (date.year === null ? 1 : 2) : 0];
}

/** Whether a column of numbers is one of dates such as 20240315. A counter would soon pass a 32nd day. */
export function holdsCompactDates(column: Column): boolean {
  let dates = 0;
  column.each((cell) => {
    if (spelledOut(cell)) dates++;
  });
  return dates > 0.75 * column.length;
}

/** Dates and times of day, as seconds from about the first. Whole seconds stay apart until then, for precision. */
export function parseCalendarTimes(column: Column, given: Order | undefined, unusable: Unusable, work: Work): Parsed {
  const [whole, fractions] = [new Float64Array(column.length), new Float64Array(column.length)];
  const timed = new Uint8Array(column.length);
  const dates: (CalendarDate | null)[] = [];
  const counts = { time: 0, day: 0, year: 0, zoned: 0, timed: 0, hourless: 0 };
  column.each((cell, index, line) => {
    const stamp = parseExpectedStamp(cell);
    whole[index] = stamp ? stamp.seconds : unusable.add(line, cell, 'not a date or time');
    dates.push(stamp?.date ?? null);
    if (!stamp) return;
    fractions[index] = stamp.fraction;
    timed[index] = Number(stamp.hasTime);
    counts.timed += timed[index];
    counts[extentOf(stamp.date)]++;
    if (stamp.zoned) counts.zoned++;
    if (!stamp.date && MINUTES_ONLY.test(cell)) counts.hourless++;
  }, work);
  const extent = EXTENTS.reduce((most, next) => (counts[next] >= counts[most] ? next : most));
  const order = given ?? settleOrder(dates, column);
  const monthAndDay = ({ month, day, swappable }: CalendarDate): [number, number] =>
    swappable && order === 'day-first' ? [day, month] : [month, day];
  const leap = extent === 'day' && dates.some((date) => date && monthAndDay(date).join() === '2,29');
  column.each((cell, index, line) => {
    const date = dates[index];
    if (Number.isNaN(whole[index])) return;
    const midnight = date ? midnightOf(date.year ?? (leap ? LEAP_YEAR : COMMON_YEAR), ...monthAndDay(date)) : 0;
    const isOdd = extentOf(date) !== extent || (!timed[index] && counts.timed > column.length / 2);
    const fault = isOdd ? 'not dated like the other rows' : Number.isNaN(midnight) && 'no such day';
    whole[index] += fault ? unusable.add(line, cell, fault) : midnight;
  });

  const notes: string[] = [];
  const period = { time: counts.hourless === counts.time ? 3600 : DAY, day: (leap ? 366 : 365) * DAY };
  if (extent !== 'year' && unwrap(whole, period[extent])) {
    notes.push(
      `The times have no ${extent === 'day' ? 'year' : 'date'}. Where they start again, they were taken to run on.`,
    );
  }
  if (counts.zoned > 0 && counts.zoned < counts.time + counts.day + counts.year) {
    notes.push('Only some times have a zone. The others were taken as UTC.');
  }
  const origin = whole.find(Number.isFinite) ?? 0;
  return {
    values: whole.map((seconds, index) => seconds - origin + fractions[index]),
    unit: 's',
    takesUnit: false,
    notes,
  };
}
