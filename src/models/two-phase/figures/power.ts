import { brief, type Figure, type Mark, type Series, UNWATCHED } from '#framework';
import { roundUp } from '#math/round';
import { describe, serviceOf, type TwoPhaseParams } from '../parameters';
import { peakOfPower } from '../solver/performance';
import {
  EVERY_PARAMETER,
  ifAffordable,
  loadCurve,
  oneServerReference,
  operatingPoint,
  performanceAt,
  sweepWholeRange,
} from './curves';

export const power: Figure<TwoPhaseParams> = {
  title: 'Power against load',
  notice:
    'Power weighs load against delay, and its peak is the knee of the response-time curve. One exhaustive server ' +
    'peaks at half load whatever $\\beta$ is, as M/M/1 does, but holds $1 + \\mu/\\beta$ tasks there instead of one.',
  uses: EVERY_PARAMETER,
  measures: ['power', 'meanJobs', 'optimalLoad', 'optimalJobs', 'optimalPower'],
  draw(params, drawing) {
    const { lambda, mu } = params;
    const { c } = serviceOf(params);
    const sweep = sweepWholeRange(params, drawing);
    const peak = ifAffordable(drawing, (budget) => peakOfPower(params, UNWATCHED, budget));

    const series: Series[] = [loadCurve(describe(params), 'power', sweep, mu)];
    if (c === 1) series.push(oneServerReference('M/M/1', (rho) => mu * rho * (1 - rho)));
    const marks: Mark[] = operatingPoint(lambda / mu, performanceAt(params, drawing)?.power);
    if (peak) {
      marks.push({
        x: peak.load,
        y: peak.power,
        label: `ρ* = ${brief(peak.load, 3)}, N* = ${brief(peak.meanJobs, 3)}`,
      });
    }
    // M/M/1 stays in view unless it would flatten the curve.
    const highest = Math.max(0, ...sweep.points.map((point) => point?.power ?? 0)) || mu;
    const top = c === 1 && mu / 4 < 12 * highest ? 0.3 * mu : roundUp(1.15 * highest);
    return {
      panels: [
        {
          kind: 'chart',
          x: sweep.axis,
          y: { id: 'power', label: 'Power P = ρ/T', dimension: 'rate', range: [0, top] },
          series,
          marks,
          unstable: sweep.unstable,
        },
      ],
      note: c === Infinity ? 'The responsive server never saturates, so its power has no peak.' : sweep.note,
    };
  },
};
