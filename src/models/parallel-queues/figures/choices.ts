import { type Figure, requireStable, type Series } from '#framework';
import { including, wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { choicesOf, type ParallelParams } from '../parameters';
import { manyQueuesResponseTime, pooledResponseTime, separateResponseTime } from '../solver/limits';
import { instability } from '../validation';
import { isCurveSimulated, pointsOf } from './points';
import { EVERY_PARAMETER, presentAt, RESPONSE_AXIS } from './rules';

const MAX_ASKED = 10;

export const choices: Figure<ParallelParams> = {
  title: 'Response time against the number of queues asked',
  notice:
    'Asking one queue is choosing at random. Among many queues with fresh lengths, a second choice gains more than ' +
    'all further ones together, at any load.',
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
    const few = wholeNumbers(1, Math.min(queues, MAX_ASKED));
    const x = dispatch === 'sampled' ? including(few, params.choices) : few;
    const end = x[x.length - 1];
    const systems = x.map((asked): ParallelParams => ({ ...params, dispatch: 'sampled', choices: asked }));
    const simulatedOnly = systems.some(isCurveSimulated);
    const y = simulatedOnly
      ? x.map(() => null)
      : pointsOf(systems, drawing).map((point) => point?.meanResponseTime ?? null);
    const pooled = pooledResponseTime(params);
    const source = { measure: 'meanResponseTime', set: { dispatch: 'sampled' }, x: { path: 'choices' } };
    const series: Series[] = [
      { name: `${queues} ${queues === 1 ? 'queue' : 'queues'}`, x, y, style: 'dots', source, simulatedOnly },
      { name: 'Many queues, fresh lengths', x, y: systems.map(manyQueuesResponseTime), style: 'dots', tone: 1 },
      { name: `One shared queue, M/M/${queues}`, x: [0.5, end + 0.5], y: [pooled, pooled], reference: true },
    ];
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'choices', label: 'Queues asked d', integer: true, range: [0.5, end + 0.5] },
          y: { ...RESPONSE_AXIS, range: [0, roundUp(1.1 * separateResponseTime(params) + 1.5 * staleness)] },
          series,
          ...(onCurve && choicesOf(params) <= end && presentAt(params, choicesOf(params), drawing)),
        },
      ],
    };
  },
};
