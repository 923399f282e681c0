import { refuse } from '#framework';
import { sum } from '#math/grid';
import { clockText } from '#text/clock-text';
import { DAY, HOUR, midnightOf, parseStamp } from '#text/dates';
import { excerpt } from '#text/shorten';
import type { Timeline } from '../reading/read-sample';
import type { Choice } from '../reading/types';
import { secondsIn } from '../reading/values/durations';
import { dailyRates, SLACK, timeOfDay } from './daily-rates';
import { durationText, instantText } from './time-text';

/** A time interval that includes its start and excludes its end. */
export interface Window {
  /** Seconds from the timeline's origin, or from midnight if the window is daily. */
  from: number;
  length: number;
  daily: boolean;
  /** A description, which completes "Fitted to …". */
  text: string;
}

const QUARTER = 900;
/** A hyphen parts the ends after a clock or a unit, as in 14:00-15:00 and 10min-20min, but not within a date. */
const RANGE_MARK = /\.\.|[–—−]| to | - |(?<=(?::\d\d(?:\.\d+)?|[\d ][a-z]+) ?)-/i;
const FORMS = 'Write busy-hour, daily-busy-hour, a length such as 15min, 10:00..11:00, or 2024-03-18 10:00..11:00.';

function once(from: number, length: number, timeline: Timeline, what = 'the time'): Window {
  const text = `${what} from ${instantText(from, timeline)} to ${instantText(from + length, timeline)}`;
  return { from, length, daily: false, text };
}

function daily(from: number, length: number): Window {
  return { from, length, daily: true, text: `${clockText(from)} to ${clockText(from + length)} on each day` };
}

/** The interval of this length with the most arrivals. The earliest wins a tie. */
function busiest(timeline: Timeline, length: number): Window {
  const { times } = timeline;
  let [best, most] = [0, 0];
  for (let first = 0, end = 0; first < times.length; first++) {
    while (end < times.length && times[end] - times[first] < length - SLACK) end++;
    if (end - first > most) [best, most] = [first, end - first];
  }
  return once(times[best], length, timeline, `the busiest ${length === HOUR ? 'hour' : durationText(length)},`);
}

/** The hour of the day with the highest rate over all days. It starts on a quarter-hour. */
export function busiestDaily(timeline: Timeline): { window: Window; rate: number } {
  const rates = dailyRates(timeline, DAY / QUARTER);
  const hours = rates.map((_, first) => sum([...rates, ...rates].slice(first, first + 4)) / 4);
  const rate = Math.max(...hours);
  const first = hours.findIndex((mean) => mean > rate * (1 - 1e-12));
  return { window: daily(QUARTER * first, HOUR), rate };
}

function durationIn(text: string): number {
  return /^\d+(\.\d+)?$/.test(text) ? Number(text) : text.includes(':') ? Number.NaN : secondsIn(text, 'point');
}

/** Seconds on the file's clock, and whether a date is given. A zone, or a date that could be read two ways, gives null. */
function instantIn(text: string, { origin, extent }: Timeline): { at: number; dated: boolean } | null {
  const stamp = parseStamp(text);
  if (!stamp || stamp.zone !== null || stamp.date?.swappable || (stamp.date && extent === 'time')) return null;
  const { date, seconds, fraction } = stamp;
  const year = (extent === 'year' && date?.year) || new Date(origin * 1000).getUTCFullYear();
  return { at: (date ? midnightOf(year, date.month, date.day) : 0) + seconds + fraction, dated: date !== null };
}

function between(first: string, second: string, timeline: Timeline): Window | null {
  const [early, late] = [durationIn(first), durationIn(second)];
  if (late > early) return once(timeline.times[0] + early, late - early, timeline);
  const [start, end] = [instantIn(first, timeline), instantIn(second, timeline)];
  if (!start || !end || (end.dated && !start.dated) || timeline.extent === 'count') return null;
  const length = end.dated ? end.at - start.at : timeOfDay(end.at - start.at) || DAY;
  if (!(length > 0)) return null;
  return start.dated ? once(start.at - timeline.origin, length, timeline) : daily(timeOfDay(start.at), length);
}

export function windowOf(wanted: string, timeline: Timeline): Window {
  const text = wanted.trim();
  const hasClock = timeline.extent !== 'count';
  if (text === 'busy-hour') return busiest(timeline, HOUR);
  if (text === 'daily-busy-hour' && hasClock) return busiestDaily(timeline).window;
  const ends = text.split(RANGE_MARK).map((end) => end.trim());
  const window =
    ends.length === 2
      ? between(ends[0], ends[1], timeline)
      : durationIn(text) > 0 && /\D$/.test(text) && busiest(timeline, durationIn(text));
  if (window) return window;
  const forms = hasClock
    ? FORMS
    : 'These times have no clock. Write a length such as 15min, or 10min..20min after the first.';
  refuse(`“${excerpt(text)}” is not a window of these arrival times. ${forms}`);
}

/** The windows that suit a log of this span. */
export function windowChoices({ times, extent }: Timeline): Choice[] {
  const span = times[times.length - 1] - times[0];
  const choices: [isSuited: boolean, value: string, label: string][] = [
    [span > DAY && extent !== 'count', 'daily-busy-hour', 'the busy hour, on every day'],
    [span > HOUR, 'busy-hour', 'the one busiest hour'],
    [span > QUARTER && span < 7 * DAY, '15min', 'the busiest 15 minutes'],
    [span > 60 && span < 3 * HOUR, '1min', 'the busiest minute'],
  ];
  return choices.flatMap(([isSuited, value, label]) => (isSuited ? [{ value, label }] : []));
}
