import type { Figure, Series } from '#framework';
import { roundUp } from '#math/round';
import { describe, serviceOf, type TwoPhaseParams } from '../parameters';
import {
  EVERY_PARAMETER,
  loadCurve,
  oneServerReference,
  operatingPoint,
  performanceAt,
  RESPONSE_TIME,
  sweepWholeRange,
} from './curves';

export const load: Figure<TwoPhaseParams> = {
  title: 'Response time against load',
  notice:
    'With one exhaustive server the curve is that of M/M/1 stretched by $1 + \\mu/\\beta$: a slow batch phase delays ' +
    'every task, yet leaves the stability limit where it was. More servers move the limit out, and probabilistic ' +
    'switching pulls it in.',
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    const { lambda, beta, mu } = params;
    const { c, p } = serviceOf(params);
    const sweep = sweepWholeRange(params, drawing);
    const here = performanceAt(params, drawing)?.meanResponseTime;
    const alone = 1 / beta + 1 / mu;

    const series: Series[] = [loadCurve(describe(params), 'meanResponseTime', sweep, mu)];
    if (c > 1 || p < 1) series.push(oneServerReference('One exhaustive server', (rho) => alone / (1 - rho)));
    series.push(oneServerReference('M/M/1', (rho) => 1 / mu / (1 - rho)));
    const usual =
      c === Infinity
        ? 1.5 * Math.max(alone, ...sweep.points.map((point) => point?.meanResponseTime ?? 0))
        : 10 * (alone + Math.log(c) / mu);
    return {
      panels: [
        {
          kind: 'chart',
          x: sweep.axis,
          y: { ...RESPONSE_TIME, range: [0, roundUp(Math.max(usual, 1.1 * (here ?? 0)))] },
          series,
          marks: operatingPoint(lambda / mu, here),
          unstable: sweep.unstable,
          rules: c > 1 ? [{ axis: 'y', at: alone, label: 'Lower bound 1/β + 1/μ' }] : [],
        },
      ],
      note: sweep.note,
    };
  },
};
