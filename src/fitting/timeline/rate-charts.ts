import type { Axis, ChartPanel, Series } from '#framework';
import { clamp } from '#math/grid';
import { roundUp } from '#math/round';
import type { Timeline } from '../reading/read-sample';
import { UNITS } from '../reading/units';
import { DAY, HOUR } from '../reading/values/dates';
import { durationText, instantText, rateUnit } from './time-text';
import { timeOfDay, type Window } from './window';
import { arrivalsWithin } from './within';

const ROUND_WIDTHS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, HOUR, 2 * HOUR, 6 * HOUR, DAY, 7 * DAY];
const MAX_BINS = 400;

function rateAxis(top: number, perSecond: number): { axis: Axis; scale: number } {
  const { seconds, name } = UNITS[rateUnit(perSecond)];
  const axis: Axis = {
    id: 'arrivalRate',
    label: `Arrivals per ${name.slice(0, -1)}`,
    range: [0, roundUp(1.05 * top * seconds)],
  };
  return { axis, scale: seconds };
}

/** A step function with one level for each bin, filled down to zero. */
function levels(edges: number[], heights: number[]): Pick<Series, 'x' | 'y' | 'style'> {
  return {
    style: 'area',
    x: heights.flatMap((_, bin) => [edges[bin], edges[bin + 1]]),
    y: heights.flatMap((height) => [height, height]),
  };
}

function chart(
  title: string,
  x: Axis,
  edges: number[],
  rates: number[],
  chosen?: { from: number; to: number; rate: number }[],
): ChartPanel {
  const top = Math.max(...rates, ...(chosen ?? []).map(({ rate }) => rate));
  const { axis, scale } = rateAxis(top, top / 2);
  const series: Series[] = [
    {
      name: 'Measured',
      tone: 0,
      ...levels(
        edges,
        rates.map((rate) => rate * scale),
      ),
    },
  ];
  if (chosen) {
    const outline = chosen.flatMap(({ from, to, rate }) => [
      [from, 0],
      [from, rate * scale],
      [to, rate * scale],
      [to, 0],
    ]);
    series.push({
      name: 'The window, at its rate',
      tone: 1,
      style: 'area',
      x: outline.map(([at]) => at),
      y: outline.map(([, rate]) => rate),
    });
  }
  return { kind: 'chart', title, x: { ...x, range: [edges[0], edges[edges.length - 1]] }, y: axis, series };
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
  const counts = edges.slice(1).map(() => 0);
  for (let i = 0, bin = 0; i < times.length; i++) {
    while (bin < counts.length - 1 && times[i] >= edges[bin + 1]) bin++;
    counts[bin]++;
  }
  const { seconds, name } = UNITS[span > 2 * DAY ? 'd' : span > 2 * HOUR ? 'h' : span > 300 ? 'min' : 's'];
  const along = (time: number): number => (time - zero) / seconds;
  const label = `${name[0].toUpperCase()}${name.slice(1)} from ${instantText(zero, timeline)}`;
  const shown = window && (!window.daily || span <= DAY);
  const start = window?.daily
    ? first + timeOfDay(window.from + window.length - origin - first) - window.length
    : (window?.from ?? 0);
  return chart(
    `Over time, by ${durationText(width)}`,
    { id: 'timeInLog', label },
    edges.map(along),
    counts.map((count, bin) => count / (edges[bin + 1] - edges[bin])),
    shown ? [{ from: along(start), to: along(start + window.length), rate }] : undefined,
  );
}

/** The mean over the days that have any arrival. */
function averageDay({ times, origin }: Timeline, window: Window | undefined, rate: number): ChartPanel {
  const perHour = times.length > 2000 ? 4 : 1;
  const [counts, days] = [new Array(24 * perHour).fill(0), new Set<number>()];
  for (const time of times) {
    counts[Math.floor((timeOfDay(origin + time) / HOUR) * perHour)]++;
    days.add(Math.floor((origin + time) / DAY));
  }
  const [first, last] = [origin + times[0], origin + times[times.length - 1]];
  const rates = counts.map((count, bin) => {
    // The log's first and last days are incomplete, so they do not count for the hours that they miss.
    const [from, to] = [bin, bin + 1].map((edge) => (edge * HOUR) / perHour);
    const unseen = Number(to <= timeOfDay(first)) + Number(from > timeOfDay(last));
    return count / (Math.max(days.size - unseen, 1) * (to - from));
  });
  const from = (window?.from ?? 0) / HOUR;
  const to = from + (window?.length ?? 0) / HOUR;
  const parts = [...(to > 24 ? [{ from: 0, to: to - 24, rate }] : []), { from, to: Math.min(to, 24), rate }];
  const edges = [...counts.keys(), counts.length].map((edge) => edge / perHour);
  return chart(
    'An average day',
    { id: 'hourOfDay', label: 'Hour of the day' },
    edges,
    rates,
    window?.daily ? parts : undefined,
  );
}

/** The rate of arrivals over time, and over the hours of the day where the log has several days. */
export function rateCharts(timeline: Timeline, window?: Window): ChartPanel[] {
  const inside = window ? arrivalsWithin(timeline, window).times : [];
  const rate = inside.length > 1 ? (inside.length - 1) / (inside[inside.length - 1] - inside[0]) : 0;
  const { times, extent } = timeline;
  const hasDays = extent !== 'count' && times[times.length - 1] - times[0] > DAY;
  const level = Number.isFinite(rate) ? rate : 0;
  return [course(timeline, window, level), ...(hasDays ? [averageDay(timeline, window, level)] : [])];
}
