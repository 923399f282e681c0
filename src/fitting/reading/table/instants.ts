import { lagOneCorrelation } from '#simulation/intervals';
import { parseStamp } from '#text/dates';
import { plainNumeral } from '#text/numerals';
import { ask } from '../types';
import { UNITS } from '../units';
import { readsAsClock } from '../values/clocks';
import { epochUnit } from '../values/counted-times';
import { secondsIn } from '../values/durations';
import { type ColumnInfo, fractionOf, titleOf } from './columns';
import { namesDuration, namesInstant, namesInterarrival, namesTime } from './names';

const LATE_HOUR = 5 * 3600;

/** A cell's approximate numeric value, good enough to compare it with others in its column. NaN if it has none. */
export function roughly(cell: string): number {
  return Number(plainNumeral(cell, 'point') ?? parseStamp(cell)?.seconds ?? secondsIn(cell, 'point'));
}

/** Whether a column holds Unix times. Durations of about a second in nanoseconds have as many digits, but vary more. */
export function isEpoch({ kind, values, name, unit }: ColumnInfo): boolean {
  if (kind !== 'number') return false;
  const seconds = values.map(roughly).flatMap((value) => {
    const found = epochUnit(value);
    return found && !(found === 's' && (unit === 'ns' || unit === 'us')) ? [value * UNITS[found].seconds] : [];
  });
  const isNarrow = Math.max(...seconds) < 1.2 * Math.min(...seconds);
  return seconds.length > 0.5 * values.length && (isNarrow || !namesDuration(name));
}

export function isDated(column: ColumnInfo): boolean {
  return column.kind === 'date' || isEpoch(column);
}

/** Whether a column holds times of day without colons, such as 801 under `checkin_time`. */
export function isBareClock({ kind, name, values }: ColumnInfo): boolean {
  const isNamed = namesInstant(name) || (namesTime(name) && !namesDuration(name));
  if (kind !== 'number' || !isNamed) return false;
  const clocks = values.map((cell) => readsAsClock(cell, 'hhmm') ?? readsAsClock(cell, 'hhmmss'));
  return (
    fractionOf(clocks, Boolean) > 0.95 &&
    fractionOf(clocks, (clock, at) => clock?.startsWith('00') && !values[at].startsWith('00')) < 0.5
  );
}

function rises(values: number[], fewest: number): boolean {
  const steps = values
    .slice(1)
    .map((value, index) => Math.sign(value - values[index]))
    .filter(Boolean);
  return steps.length >= fewest && Math.abs(2 * fractionOf(steps, (step) => step > 0) - 1) >= 0.5;
}

/** Whether a column may hold points in time. If so, the user is asked before it is read as durations. */
export function mayBeInstants(column: ColumnInfo): boolean {
  if (isDated(column)) return true;
  const { kind, name, values } = column;
  if (!kind || namesDuration(name)) return false;
  const numbers = values.map(roughly).filter((value) => value > 0);
  if (kind === 'number')
    return namesInstant(name) && (rises(numbers, 2) || (isBareClock(column) && Math.min(...numbers) >= 100));
  const isLate = fractionOf(numbers, (value) => value >= LATE_HOUR) > 0.5;
  return namesInstant(name) || isLate || rises(numbers, 10) || /[ap]\.?m/i.test(column.example);
}

/** Whether a column given as arrival times holds interarrival times. It asks unless the name and the values agree. */
export function holdsInterarrivals(column: ColumnInfo): boolean {
  const numbers = column.values.map(roughly).filter(Number.isFinite);
  if (isDated(column) || /^time.?stamp/i.test(column.name) || numbers.some((value) => value < 0)) return false;
  // Arrival times that were logged as their requests ended often fall, but each stays near the one before.
  const isOrdered = rises(numbers, 2) || lagOneCorrelation(numbers) > 0.7;
  const isNamed = namesInterarrival(column.name);
  if (isNamed && !isOrdered) return true;
  const isClock = column.kind === 'clock' ? mayBeInstants({ ...column, name: '' }) : isBareClock(column);
  if (!isNamed && (isOrdered || isClock || numbers.length < 5)) return false;
  const doubt = isNamed ? 'is named for interarrival times, but its values are in order' : 'is in no order of time';
  ask('holds', `“${titleOf(column)}” ${doubt}: ${column.values.slice(0, 4).join('; ')}. What does it hold?`, [
    { value: 'interarrival', label: 'interarrival times' },
    { value: 'timestamps', label: 'the time of each arrival' },
  ]);
}
