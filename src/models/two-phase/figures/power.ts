import { brief, type Figure, highestOf, UNWATCHED, unlessRefused } from '#framework';
import { roundUp } from '#math/round';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { peakOfPower } from '../solver/performance';
import { budgetOf, EVERY_PARAMETER, oneServerReference, overAllLoads } from './curves';

export const power: Figure<TwoPhaseParams> = {
  title: 'Power against offered load',
  notice:
    'Power is the offered load divided by the mean response time, and its peak marks the knee of the ' +
    'response-time curve. With one exhaustive server the peak is at $\\rho = 1/2$ for every $\\beta$, as in ' +
    'M/M/1. The mean number in system there is $1 + \\mu/\\beta$, where M/M/1 has 1.',
  uses: EVERY_PARAMETER,
  measures: ['power', 'meanJobs', 'optimalLoad', 'optimalJobs', 'optimalPower'],
  draw(params, drawing) {
    const { mu } = params;
    const { c } = serviceOf(params);
    const { chart, note } = overAllLoads(params, drawing, 'power');
    const highest = highestOf(...chart.series) || mu;
    if (c === 1) chart.series.push(oneServerReference('M/M/1', (rho) => mu * rho * (1 - rho)));
    const peak = unlessRefused(() => peakOfPower(params, UNWATCHED, budgetOf(drawing)));
    if (peak) {
      const label = `ρ* = ${brief(peak.load, 3)}, N̄* = ${brief(peak.meanJobs, 3)}`;
      chart.marks?.push({ x: peak.load, y: peak.power, label });
    }
    // M/M/1 stays in view unless it would flatten the curve.
    const top = c === 1 && mu / 4 < 12 * highest ? 0.3 * mu : roundUp(1.15 * highest);
    return {
      panels: [{ ...chart, y: { id: 'power', label: 'Power P = ρ/T̄', dimension: 'rate', range: [0, top] } }],
      note: c === Infinity ? 'The responsive server never saturates, so its power has no peak.' : note,
    };
  },
};
