import { type Curve, type Figure, joinNotes, rangeUpTo } from '#framework';
import { including, linspace } from '#math/grid';
import { DISPATCH_RULES, type Dispatch, type ParallelParams } from '../parameters';
import { EVERY_PARAMETER, isCurveSimulated, plotterOf, presentAt, RESPONSE_AXIS, underRule } from './shared';

const END = 1.05;
/** Crowded towards 1, where the curves turn. They are the same in a coarse picture, so each chain is solved once. */
const LOADS = linspace(0, 1, 33).map((fraction) => Math.max(0.985 * (1 - (1 - fraction) ** 2), 0.001));
const SIMULATED: Partial<Curve> = { x: [0.2, 0.4, 0.6, 0.7, 0.8, 0.85, 0.9], style: 'dots', simulatedOnly: true };

export const dispatch: Figure<ParallelParams> = {
  title: 'Mean time in system against utilization, under each policy',
  notice:
    'Round-robin never looks at the queues, yet it beats random dispatching, because it makes the interarrival times ' +
    'more regular. With current information and no jockeying, joining the shortest queue does better still, and ' +
    'least work left is as good as one shared queue.',
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    const { queues, lambda, mu, choices, staleness, alpha } = params;
    // Sampling one queue is random, and sampling all is the shortest queue.
    const samples = params.dispatch === 'sampled' || (choices > 1 && choices < queues);
    const rules = (Object.keys(DISPATCH_RULES) as Dispatch[]).filter((rule) => rule !== 'sampled' || samples);
    const { curves, value } = plotterOf(drawing);
    const overLoad = { against: { path: 'lambda', scale: mu }, x: LOADS };
    const series = curves(
      overLoad,
      rules.map((rule) => {
        const curve = underRule(params, rule);
        if (isCurveSimulated({ ...params, ...curve.set })) return { ...curve, ...SIMULATED };
        return rule === params.dispatch ? { ...curve, x: including(LOADS, lambda / mu) } : curve;
      }),
    );
    const hasLimit = samples && staleness === 0 && alpha === 0;
    if (hasLimit) {
      const name = `Shortest of ${choices}, mean field`;
      series.push(...curves(overLoad, [{ name, measure: 'manyQueuesResponseTime', reference: true }]));
    }
    const here = value({ measure: 'meanResponseTime' });
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'load', label: 'Utilization ρ = λ/μ', range: [0, END] },
          y: { ...RESPONSE_AXIS, range: rangeUpTo(10 / mu + staleness, here) },
          series,
          ...(lambda < mu && presentAt(lambda / mu, here)),
          unstable: [[1, END]],
        },
      ],
      ...joinNotes(
        queues === 1 && 'With one queue there is nothing to choose. Add a second server.',
        hasLimit && 'The mean-field limit is due to Vvedenskaya, Dobrushin and Karpelevich, and to Mitzenmacher.',
        staleness > 0 && queues > 1 && 'The policies that look at the queues see only the latest update.',
      ),
    };
  },
};
