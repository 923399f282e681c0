import type { Axis, ChartPanel, Series } from '#framework';
import { clamp } from '#math/grid';
import { roundUp } from '#math/round';
import { DAY, HOUR } from '#text/dates';
import type { Timeline } from '../reading/read-sample';
import { UNITS } from '../reading/units';
import { countUpTo } from '../statistics';
import { dailyRates, SLACK, timeOfDay } from './daily-rates';
import { durationText, instantText, rateUnit } from './time-text';
import type { Window } from './window';
import { arrivalsWithin } from './within';

const ROUND_WIDTHS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, HOUR, 2 * HOUR, 6 * HOUR, DAY, 7 * DAY];
const MAX_BINS = 400;

/** A rate that holds over an interval. */
interface Level {
  from: number;
  to: number;
  rate: number;
}

function chart(title: string, x: Axis, measured: Level[], chosen?: Level[]): ChartPanel {
  const top = Math.max(...[...measured, ...(chosen ?? [])].map(({ rate }) => rate));
  const { seconds, name } = UNITS[rateUnit(top / 2)];
  const area = (levels: Level[]): Pick<Series, 'x' | 'y' | 'style'> => ({
    style: 'area',
    x: levels.flatMap(({ from, to }) => [from, to]),
    y: levels.flatMap(({ rate }) => [rate * seconds, rate * seconds]),
  });
  const series: Series[] = [{ name: 'Measured', tone: 0, ...area(measured) }];
  // Levels of no width bring a window's outline down to zero at both ends.
  const outline = chosen?.flatMap((one) => [{ ...one, to: one.from, rate: 0 }, one, { ...one, from: one.to, rate: 0 }]);
  if (outline) series.push({ name: 'Mean rate in the window', tone: 1, ...area(outline) });
  return {
    kind: 'chart',
    title,
    x: { ...x, range: [measured[0].from, measured[measured.length - 1].to] },
    y: { id: 'arrivalRate', label: `Arrivals per ${name.slice(0, -1)}`, range: [0, roundUp(1.05 * top * seconds)] },
    series,
  };
}

/** The arrival rate over the whole log. The first and last bins count only the time that the log covers. */
function course(timeline: Timeline, window: Window | undefined, rate: number): ChartPanel {
  const { times, origin, extent } = timeline;
  const [first, last] = [times[0], times[times.length - 1]];
  const span = last - first;
  const least = span / clamp(times.length / 20, 6, span > 2 * DAY ? MAX_BINS : 100);
  const width = (least >= 0.5 && ROUND_WIDTHS.find((round) => round >= least)) || roundUp(least);
  const onClock = extent !== 'count' && span > 2 * HOUR;
  const zero = onClock ? first - timeOfDay(origin + first) : first;
  const inner = Array.from(
    { length: Math.ceil(span / width) + 1 },
    (_, bin) => zero + width * (Math.floor((first - zero) / width) + bin),
  );
  // A very narrow bin at either end would have a noisy rate, so it is merged with its neighbour.
  const edges = [first, ...inner.filter((edge) => edge > first + width / 2 && edge < last - width / 2), last];
  const before = edges.map((edge) => (edge < last ? countUpTo(times, edge - SLACK) : times.length));
  const { seconds, name } = UNITS[span > 2 * DAY ? 'd' : span > 2 * HOUR ? 'h' : span > 300 ? 'min' : 's'];
  const along = (time: number): number => (time - zero) / seconds;
  const label = `${name[0].toUpperCase()}${name.slice(1)} from ${instantText(zero, timeline)}`;
  const shown = window && (!window.daily || span <= DAY);
  const start = window?.daily
    ? first + timeOfDay(window.from + window.length - origin - first) - window.length
    : (window?.from ?? 0);
  const levels = edges.slice(1).map((to, bin) => {
    return { from: along(edges[bin]), to: along(to), rate: (before[bin + 1] - before[bin]) / (to - edges[bin]) };
  });
  const chosen = shown ? [{ from: along(start), to: along(start + window.length), rate }] : undefined;
  return chart(`Arrival rate, in intervals of ${durationText(width)}`, { id: 'timeInLog', label }, levels, chosen);
}

function averageDay(timeline: Timeline, window: Window | undefined, rate: number): ChartPanel {
  const perHour = timeline.times.length > 2000 ? 4 : 1;
  const levels = dailyRates(timeline, 24 * perHour).map((mean, bin) => {
    return { from: bin / perHour, to: (bin + 1) / perHour, rate: mean };
  });
  const from = (window?.from ?? 0) / HOUR;
  const to = from + (window?.length ?? 0) / HOUR;
  const parts = [...(to > 24 ? [{ from: 0, to: to - 24, rate }] : []), { from, to: Math.min(to, 24), rate }];
  const x = { id: 'hourOfDay', label: 'Hour of the day' };
  return chart('An average day', x, levels, window?.daily ? parts : undefined);
}

/** The rate of arrivals over time, and over the hours of the day where the log has several days. */
export function rateCharts(timeline: Timeline, window?: Window): ChartPanel[] {
  const inside = window ? arrivalsWithin(timeline, window).times : [];
  const span = inside[inside.length - 1] - inside[0];
  const rate = span > 0 ? (inside.length - 1) / span : 0;
  const { times, extent } = timeline;
  const hasDays = extent !== 'count' && times[times.length - 1] - times[0] > DAY;
  return [course(timeline, window, rate), ...(hasDays ? [averageDay(timeline, window, rate)] : [])];
}
