import { DAY } from '#text/dates';
import type { Timeline } from '../reading/read-sample';

/** Seconds since 1970 are rounded to a quarter of a microsecond, so a time this near to a boundary is on it. */
export const SLACK = 5e-7;

export function timeOfDay(seconds: number): number {
  return seconds - DAY * Math.floor(seconds / DAY);
}

/** The arrival rate in each of `bins` equal parts of the day, as a mean over the days that have any arrival. */
export function dailyRates({ times, origin }: Timeline, bins: number): number[] {
  const binOf = (time: number): number => Math.floor(timeOfDay(origin + time + SLACK) / (DAY / bins));
  const [counts, days] = [new Array<number>(bins).fill(0), new Set<number>()];
  for (const time of times) {
    counts[binOf(time)]++;
    days.add(Math.floor((origin + time + SLACK) / DAY));
  }
  const [first, last] = [binOf(times[0]), binOf(times[times.length - 1])];
  // The log's first and last days are incomplete, so they do not count for the hours that they miss.
  const seen = (bin: number): number => Math.max(days.size - Number(bin < first) - Number(bin > last), 1);
  return counts.map((count, bin) => (count * bins) / (seen(bin) * DAY));
}
