import { type CalendarDate, DAY, midnightOf, parseExpectedStamp, type Stamp, spelledOut } from '#text/dates';
import type { Instants, Parsing } from '../types';
import type { Column } from './column';
import { settleOrder, withCenturies } from './date-order';
import { unwrap } from './wraps';

const MINUTES_ONLY = /^\d+:\d\d[.,]\d+$/;
/** The years assumed for dates without one. */
const [COMMON_YEAR, LEAP_YEAR] = [2001, 2000];

/** How much of a date a cell gives. A cell that differs from the majority is unusable. */
const EXTENTS = ['time', 'day', 'year'] as const;

function extentOf(date: CalendarDate | null): (typeof EXTENTS)[number] {
  return EXTENTS[date ? (date.year === null ? 1 : 2) : 0];
}

/** Whether a column of numbers holds dates such as 20240315. A counter would soon give an impossible day. */
export function holdsCompactDates(column: Column): boolean {
  let dates = 0;
  column.each((cell) => spelledOut(cell) && dates++);
  return dates > 0.75 * column.length;
}

/** Parses dates and times of day into seconds from about the first. Fractions are added last, to keep their digits. */
export function parseCalendarTimes(cells: Column, { answers, unusable, notes, work }: Parsing): Instants {
  const column = withCenturies(cells, answers.dates);
  const [whole, fractions] = [new Float64Array(column.length), new Float64Array(column.length)];
  const timed = new Uint8Array(column.length);
  const dates: (CalendarDate | null)[] = [];
  const counts = { time: 0, day: 0, year: 0, zoned: 0, timed: 0, hourless: 0 };
  let zone: number | null = null;
  let [previous, stamp]: [string, Stamp | null] = ['', null];
  column.each((cell, index, line) => {
    if (cell !== previous) stamp = parseExpectedStamp(cell);
    previous = cell;
    whole[index] = stamp ? stamp.seconds : unusable.add(line, cell, 'not a date or time');
    dates.push(stamp?.date ?? null);
    if (!stamp) return;
    fractions[index] = stamp.fraction;
    timed[index] = Number(stamp.hasTime);
    counts.timed += timed[index];
    counts[extentOf(stamp.date)]++;
    if (stamp.zone !== null) counts.zoned++;
    zone ??= stamp.zone;
    if (!stamp.date && MINUTES_ONLY.test(cell)) counts.hourless++;
  }, work);
  const extent = EXTENTS.reduce((most, next) => (counts[next] >= counts[most] ? next : most));
  const order = answers.dates ?? settleOrder(dates, column);
  const monthAndDay = ({ month, day, swappable }: CalendarDate): [number, number] =>
    swappable && order === 'day-first' ? [day, month] : [month, day];
  const leap = extent === 'day' && dates.some((date) => date && monthAndDay(date).join() === '2,29');
  let [dated, midnight]: [CalendarDate | null, number] = [null, 0];
  const faults = new Map<number, string>();
  dates.forEach((date, index) => {
    if (Number.isNaN(whole[index])) return;
    if (date !== dated)
      midnight = date ? midnightOf(date.year ?? (leap ? LEAP_YEAR : COMMON_YEAR), ...monthAndDay(date)) : 0;
    dated = date;
    const isOdd = extentOf(date) !== extent || (!timed[index] && counts.timed > column.length / 2);
    const fault = isOdd ? 'not dated like the other rows' : Number.isNaN(midnight) && 'no such day';
    if (fault) faults.set(index, fault);
    whole[index] += fault ? Number.NaN : midnight;
  });
  if (faults.size > 0)
    column.each((cell, index, line) => faults.has(index) && unusable.add(line, cell, faults.get(index) as string));

  if (extent === 'day' && unwrap(whole, (leap ? 366 : 365) * DAY)) {
    notes.add('The times have no year. Where they start again, they were taken to continue from the rows before.');
  }
  if (counts.zoned > 0 && counts.zoned < counts.time + counts.day + counts.year) {
    notes.add('Only some times have a zone. The others were taken as UTC.');
  }
  const origin = whole.find(Number.isFinite) ?? 0;
  return {
    values: whole.map((seconds, index) => seconds - origin + fractions[index]),
    unit: 's',
    takesUnit: false,
    origin,
    zone: zone ?? 0,
    extent,
    period: extent === 'time' ? (counts.hourless === counts.time ? 3600 : DAY) : undefined,
  };
}
