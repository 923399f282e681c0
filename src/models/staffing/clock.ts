import { clockText } from '#text/clock-text';
import { DAY, HOUR, parseStamp } from '#text/dates';

export interface Clocked {
  start: string;
  interval: number;
  hour: number;
  arrivals: number[];
}

/** Seconds from midnight to the start of the day. Null if the day has no clock times. */
export function startSeconds({ start, interval, hour }: Clocked): number | null {
  const stamp = parseStamp(start.trim());
  const seconds = (interval / hour) * HOUR;
  // A clock cannot tell shorter intervals apart, and is of no use for longer ones.
  if (!stamp?.hasTime || seconds < 0.999 || seconds > 366 * DAY) return null;
  return (stamp.seconds + (stamp.zone ?? 0)) % DAY;
}

/** "09:30", and "Day 2, 09:30" where the intervals cover more than 24 hours. Without a clock, "Interval 4". */
export function intervalName(params: Clocked, i: number): string {
  const { interval, hour, arrivals } = params;
  const start = startSeconds(params);
  if (start === null) return `Interval ${i + 1}`;
  const at = Math.round(start + ((i * interval) / hour) * HOUR);
  const isLong = (arrivals.length * interval) / hour > 24.001;
  return `${isLong ? `Day ${Math.floor(at / DAY) + 1}, ` : ''}${clockText(at % DAY)}`;
}

/** For a message: "row 4 (09:30)". */
export function rowName(params: Clocked, i: number): string {
  return `row ${i + 1}${startSeconds(params) === null ? '' : ` (${intervalName(params, i)})`}`;
}

/** For a sentence: "the interval from 09:30", or "interval 4". */
export function intervalInSentence(params: Clocked, i: number): string {
  if (startSeconds(params) === null) return `interval ${i + 1}`;
  return `the interval from ${intervalName(params, i).replace(/Day (\d+), (.*)/, '$2 on day $1')}`;
}
