import type { ChartPanel, Series } from '#framework';
import { roundUp } from '#math/round';
import type { Replayed } from './replay';
import type { Sizing } from './types';

/** The mean response time against the threads or servers, from the fitted model and from the measurements themselves. */
export function sizingChart(
  { pool, curve, count: found, target, approximate }: Sizing,
  replayed: Replayed[],
): ChartPanel {
  const along = (points: Sizing['curve']): Pick<Series, 'x' | 'y'> => ({
    x: points.map((point) => point.count),
    y: points.map((point) => point.mean),
  });
  const highest = Math.max(
    ...curve.map(({ mean }) => mean),
    ...replayed.map(({ mean, halfWidth }) => mean + (halfWidth ?? 0)),
  );
  const series: Series[] = [
    { name: `Fitted model, ${approximate ? 'approximate' : 'exact'}`, style: 'dots', ...along(curve) },
  ];
  if (replayed.length > 0) {
    series.push({
      name: replayed[0].halfWidth === null ? 'Measurements, replayed' : 'Measurements, replayed (95%)',
      style: 'points',
      ...along(replayed),
      error: replayed.map((point) => point.halfWidth),
    });
  }
  const most = Math.max(...[...curve, ...replayed].map(({ count }) => count));
  const margin = Math.max(0.5, 0.04 * (most - curve[0].count));
  return {
    kind: 'chart',
    x: {
      id: pool,
      label: pool === 'threads' ? 'Threads' : 'Servers',
      integer: true,
      range: pool === 'threads' ? [0, 1.04 * most] : [curve[0].count - margin, most + margin],
    },
    y: { id: 'meanResponseTime', label: 'Mean time in system', dimension: 'time', range: [0, roundUp(1.05 * highest)] },
    series,
    marks: curve
      .filter(({ count }) => count === found)
      .map(({ count, mean }) => ({ x: count, y: mean, current: true })),
    rules: [{ axis: 'y', at: target, label: 'target' }],
  };
}
