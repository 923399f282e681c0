import { type Figure, rangeUpTo, requireStable, type Series } from '#framework';
import { including, wholeNumbers } from '#math/grid';
import { choicesOf, type ParallelParams } from '../parameters';
import { pooledResponseTime, separateResponseTime } from '../solver/limits';
import { instability } from '../validation';
import { EVERY_PARAMETER, isCurveSimulated, plotterOf, presentAt, RESPONSE_AXIS } from './shared';

const MAX_SAMPLED = 10;

export const choices: Figure<ParallelParams> = {
  title: 'Mean time in system against the number of queues sampled',
  notice:
    'Sampling one queue is random dispatching. In the mean-field limit of many servers, a second choice saves more ' +
    'time than all further choices together, at any utilization. This power of two choices is due to Vvedenskaya, ' +
    'Dobrushin and Karpelevich, and to Mitzenmacher.',
  opensWith: {
    params: { queues: 10, lambda: 0.8, mu: 1, alpha: 0, dispatch: 'sampled', choices: 2, staleness: 0 },
    given: false,
  },
  uses: EVERY_PARAMETER,
  measures: ['meanResponseTime', 'manyQueuesResponseTime', 'separateResponseTime', 'pooledResponseTime'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { queues, dispatch, staleness } = params;
    const onCurve = dispatch !== 'round-robin' && dispatch !== 'least-work';
    const few = wholeNumbers(1, Math.min(queues, MAX_SAMPLED));
    const x = dispatch === 'sampled' ? including(few, params.choices) : few;
    const end = x[x.length - 1];
    const { curves, value } = plotterOf(drawing);
    const simulatedOnly = x.some((sampled) => isCurveSimulated({ ...params, dispatch: 'sampled', choices: sampled }));
    const [exact, limit] = curves({ set: { dispatch: 'sampled' }, against: { path: 'choices' }, x, style: 'dots' }, [
      { name: `${queues} ${queues === 1 ? 'server' : 'servers'}`, measure: 'meanResponseTime', simulatedOnly },
      { name: 'Mean-field limit', measure: 'manyQueuesResponseTime', tone: 1 },
    ]);
    const pooled = pooledResponseTime(params);
    const series: Series[] = [
      exact,
      // The mean-field limit is another system, so it is not simulated.
      { ...limit, against: undefined },
      { name: `One shared queue, M/M/${queues}`, x: [0.5, end + 0.5], y: [pooled, pooled], reference: true },
    ];
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'choices', label: 'Queues sampled d', integer: true, range: [0.5, end + 0.5] },
          y: { ...RESPONSE_AXIS, range: rangeUpTo(1.1 * separateResponseTime(params) + 1.5 * staleness) },
          series,
          ...(onCurve &&
            choicesOf(params) <= end &&
            presentAt(choicesOf(params), value({ measure: 'meanResponseTime' }))),
        },
      ],
    };
  },
};
