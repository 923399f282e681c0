import { brief, type Model } from '#framework';
import { sum } from '#math/grid';
import { roundStep } from '#math/round';
import { writeLink } from '#scenario/link/link';
import { openScenario } from '#scenario/scenario';
import { clockText } from '#text/clock-text';
import { DAY, HOUR } from '#text/dates';
import { counted } from '#text/with-commas';
import { findDrift } from '../diagnostics/drift';
import type { Reading, Timeline } from '../reading/read-sample';
import { UNITS } from '../reading/units';
import { countUpTo } from '../statistics';
import { dailyRates, SLACK, timeOfDay } from './daily-rates';
import { peakWarning } from './peak';
import { durationText } from './time-text';

/** A log as the staffing model takes it. */
export interface LoggedDay {
  /** In seconds. */
  interval: number;
  /** The clock time of the first interval, or '' if the log has no clock. */
  start: string;
  arrivals: number[];
  /** What the intervals are: "an average day, in 96 intervals of 15 min". */
  text: string;
}

const WIDTHS = [60, 300, 900, 1800, HOUR];
const MAX_INTERVALS = 96;
/** Smaller counts are mostly noise, which the model would take for changes of rate. */
const MIN_MEAN_COUNT = 50;
const MIN_INTERVALS = 3;

function widthFor(span: number, arrivals: number): number {
  const least = span / Math.min(MAX_INTERVALS, Math.max(arrivals / MIN_MEAN_COUNT, 2 * MIN_INTERVALS));
  return WIDTHS.find((width) => width >= least) ?? HOUR * Math.ceil(span / (7 * DAY));
}

type Counts = Pick<LoggedDay, 'interval' | 'arrivals'> & { from: number };

/** Several days, averaged by time of day, without the hours before opening and after closing. */
function averageDay(timeline: Timeline): Counts {
  const interval = widthFor(DAY, timeline.times.length);
  const counts = dailyRates(timeline, DAY / interval).map((rate) => rate * interval);
  const first = counts.findIndex(Boolean);
  return { interval, from: first * interval, arrivals: counts.slice(first, counts.findLastIndex(Boolean) + 1) };
}

/** An interval at either end is scaled up for the time that the log misses, or left out if that is most of it. */
function asLogged({ times, origin, extent }: Timeline): Counts {
  const [first, last] = [times[0], times[times.length - 1]];
  const interval = widthFor(last - first, times.length);
  const zero = extent === 'count' ? first : first - timeOfDay(origin + first);
  const [from, to] = [first, last].map((time) => Math.round((time - zero) / interval));
  const arrivals = Array.from({ length: to - from }, (_, i) => {
    const [early, late] = [0, 1].map((end) => zero + (from + i + end) * interval);
    const count = countUpTo(times, late - SLACK) - countUpTo(times, early - SLACK);
    // The log's first and last arrivals mark its ends, so they say nothing of the rate.
    const ends = Number(first > early + SLACK) + Number(last < late - SLACK);
    return ((count - ends) * interval) / (Math.min(late, last) - Math.max(early, first));
  });
  return { interval, from: from * interval, arrivals };
}

/** Undefined for a log that is too short, or whose unit of time is a guess. */
export function loggedDay(timeline: Timeline): LoggedDay | undefined {
  const { times, extent, assumed } = timeline;
  const hasDays = extent !== 'count' && times[times.length - 1] - times[0] > DAY;
  const { interval, from, arrivals } = hasDays ? averageDay(timeline) : asLogged(timeline);
  if (assumed || arrivals.length < MIN_INTERVALS) return undefined;
  return {
    interval,
    start: extent === 'count' ? '' : clockText(from % DAY),
    arrivals: arrivals.map((count) => Number(count.toFixed(2))),
    text: `${hasDays ? 'an average day, in' : 'the log as'} ${counted(arrivals.length, 'interval')} of ${durationText(interval)}`,
  };
}

/** Says so if the arrival rate varies by more than sampling explains. */
export function variationOf({ values, timeline }: Reading, { arrivals }: LoggedDay): string | undefined {
  if (!(timeline && peakWarning(timeline)) && !findDrift(values)) return undefined;
  const [peak, mean] = [Math.max(...arrivals), sum(arrivals) / arrivals.length];
  return `The arrival rate varies: the busiest interval has ${brief(peak, 3)} arrivals, against a mean of ${brief(mean, 3)}. Servers that are sized on the mean may be too few at the peak.`;
}

/** The link to the staffing model. Without service times of a known unit, its own mean service time stays. */
export function dayLink(staffing: Model, { interval, start, arrivals }: LoggedDay, service?: Reading): string {
  const own = service?.report.unit;
  const seconds = own ? (sum(service.values) / service.values.length) * UNITS[own].seconds : 0;
  // The model's deadline suits telephone calls, and is too long for quick requests.
  const isQuick = seconds > 0 && seconds < 60;
  const length = isQuick ? 1 : 60;
  const params = {
    arrivals,
    start,
    interval: interval / length,
    ...(seconds > 0 && { meanService: Number((seconds / length).toPrecision(5)) }),
    ...(isQuick && { deadline: roundStep(seconds / 2) }),
  };
  return writeLink(staffing, openScenario(staffing, { params, unit: isQuick ? 's' : 'min' }).scenario);
}
