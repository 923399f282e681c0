import { type ChartPanel, type Figure, highestOf, rangeUpTo } from '#framework';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { EVERY_PARAMETER, oneServerReference, overAllLoads, RESPONSE_TIME } from './curves';

export const load: Figure<TwoPhaseParams> = {
  title: 'Mean response time against offered load',
  notice:
    'With one exhaustive server, the mean response time is that of M/M/1 multiplied by $1 + \\mu/\\beta$. A slow ' +
    'batch phase delays every task, but it does not change the stability limit. More servers raise that limit, ' +
    'and probabilistic switching lowers it.',
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    const { beta, mu } = params;
    const { c, p } = serviceOf(params);
    const { chart, here, note } = overAllLoads(params, drawing, 'meanResponseTime');
    const alone = 1 / beta + 1 / mu;
    const top = c === Infinity ? 1.5 * Math.max(alone, highestOf(...chart.series)) : 10 * (alone + Math.log(c) / mu);
    if (c > 1 || p < 1) chart.series.push(oneServerReference('One exhaustive server', (rho) => alone / (1 - rho)));
    chart.series.push(oneServerReference('M/M/1', (rho) => 1 / mu / (1 - rho)));
    const rules: ChartPanel['rules'] = c > 1 ? [{ axis: 'y', at: alone, label: 'Lower bound 1/β + 1/μ' }] : [];
    return { panels: [{ ...chart, y: { ...RESPONSE_TIME, range: rangeUpTo(top, here) }, rules }], note };
  },
};
