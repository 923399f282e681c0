import type { Replayed } from '../../fitting/replay';
import type { Sizing } from '../../fitting/sizing';
import type { ChartPanel, Series } from '../../framework';
import { roundUp } from '../../math/round';

/** The mean response time against the threads, from the fitted model and from the measurements themselves. */
export function threadsChart({ curve, params }: Sizing, replayed: Replayed[], unit: string | null): ChartPanel {
  const along = (points: Sizing['curve']): Pick<Series, 'x' | 'y'> => ({
    x: points.map((point) => point.threads),
    y: points.map((point) => point.mean),
  });
  const highest = Math.max(
    ...curve.map(({ mean }) => mean),
    ...replayed.map(({ mean, halfWidth }) => mean + (halfWidth ?? 0)),
  );
  const series: Series[] = [{ name: 'Fitted model, exact', style: 'dots', ...along(curve) }];
  if (replayed.length > 0) {
    series.push({
      name: replayed[0].halfWidth === null ? 'Measurements, replayed' : 'Measurements, replayed (95%)',
      style: 'points',
      ...along(replayed),
      error: replayed.map((point) => point.halfWidth),
    });
  }
  return {
    kind: 'chart',
    x: {
      label: 'Threads',
      integer: true,
      range: [0, 1.04 * Math.max(...[...curve, ...replayed].map(({ threads }) => threads))],
    },
    y: { label: unit ? `Mean response time (${unit})` : 'Mean response time', range: [0, roundUp(1.05 * highest)] },
    series,
    marks: curve
      .filter(({ threads }) => threads === params.threads)
      .map(({ threads, mean }) => ({ x: threads, y: mean, current: true })),
    rules: [{ axis: 'y', at: params.target, label: 'target' }],
  };
}
