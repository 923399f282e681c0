import type { Axis, ChartPanel, Series } from '#framework';
import { clamp, linspace, logspace } from '#math/grid';
import { roundUp } from '#math/round';
import { blockMeans, correlationBand, countUpTo, quantileOf, ROUNDING } from '../statistics';
import { type Comparison, observedTail } from './comparison';

const MEASURED = { name: 'Measured', tone: 1 };
const FITTED = { name: 'Fitted', tone: 0 };

function histogram({ sorted, moments, fitted }: Comparison, time: Axis): ChartPanel {
  const bulk = Math.max(quantileOf(sorted, 0.95), moments.mean) * 1.2;
  const width = roundUp(bulk / clamp(Math.sqrt(sorted.length), 10, 50));
  const count = Math.ceil((bulk / width) * (1 - ROUNDING));
  const starts = Array.from({ length: count }, (_, bin) => bin * width);
  // A rounded value on an edge counts in the bin that starts there.
  const below = (x: number): number => (x > 0 ? countUpTo(sorted, x * (1 - ROUNDING)) : 0);
  const bars = starts.map((x) => (below(x + width) - below(x)) / sorted.length);
  // The fitted curve is the probability of a sliding bin of the same width, so that it is comparable with the bars.
  const slid = linspace(0, starts[count - 1], 4 * count);
  return {
    kind: 'chart',
    title: 'Histogram',
    x: { ...time, range: [0, count * width] },
    y: { id: 'share', label: 'Fraction of values' },
    series: [
      { ...MEASURED, style: 'bars', x: starts.map((x) => x + width / 2), y: bars },
      {
        ...FITTED,
        x: slid.map((x) => x + width / 2),
        y: slid.map((x) => Math.max(fitted.tail(x) - fitted.tail(x + width), 0)),
      },
    ],
  };
}

function tail({ sorted, fitted }: Comparison, time: Axis): ChartPanel {
  const least = 1 / sorted.length;
  const seen = [
    ...new Set(logspace(1, least, 30).map((fraction) => quantileOf(sorted, Math.max(1 - fraction - least / 2, 0)))),
  ];
  const x = linspace(0, 1.05 * sorted[sorted.length - 1], 200);
  const visible = (fraction: number): number | null => (fraction > least / 100 ? fraction : null);
  return {
    kind: 'chart',
    title: 'Tail probability',
    x: time,
    y: { id: 'shareAbove', label: 'Fraction of values above', log: true, range: [least / 3, 1.2] },
    series: [
      { ...MEASURED, style: 'points', x: seen, y: seen.map((at) => visible(observedTail(sorted, at))) },
      { ...FITTED, x, y: x.map((at) => visible(fitted.tail(at))) },
    ],
  };
}

function autocorrelation({ values, correlations, fitted }: Comparison): ChartPanel {
  const x = correlations.map((_, index) => index + 1);
  const noise = correlationBand(values.length);
  const ends = [0.5, x.length + 0.5];
  const shown = [...correlations, ...fitted.correlations];
  const band: Series = {
    name: '99% band if independent',
    reference: true,
    x: [...ends, ends[1], ...ends],
    y: [noise, noise, null, -noise, -noise],
  };
  return {
    kind: 'chart',
    title: 'Autocorrelation',
    x: { id: 'lag', label: 'Lag', integer: true },
    y: {
      id: 'correlation',
      label: 'Autocorrelation',
      range: [1.2 * Math.min(...shown, -noise, -0.05), 1.2 * Math.max(...shown, noise, 0.2)],
    },
    series: [{ ...MEASURED, style: 'bars', x, y: correlations }, { ...FITTED, x, y: fitted.correlations }, band],
  };
}

function course({ values, moments }: Comparison, time: Axis): ChartPanel {
  const count = Math.min(20, values.length);
  const means = blockMeans(values, count);
  return {
    kind: 'chart',
    title: 'Mean along the sample',
    x: { id: 'position', label: 'Position in the sample' },
    y: { ...time, range: [0, 1.25 * Math.max(...means)] },
    series: [
      { ...MEASURED, style: 'points', x: means.map((_, block) => ((block + 0.5) * values.length) / count), y: means },
      { ...FITTED, x: [0, values.length], y: [moments.mean, moments.mean] },
    ],
  };
}

/** The sample against its fit. */
export function chartsOf(comparison: Comparison): ChartPanel[] {
  const time: Axis =
    comparison.side === 'service'
      ? { id: 'serviceTime', label: 'Service time', dimension: 'time' }
      : { id: 'gap', label: 'Interarrival time', dimension: 'time' };
  return [histogram(comparison, time), tail(comparison, time), autocorrelation(comparison), course(comparison, time)];
}
