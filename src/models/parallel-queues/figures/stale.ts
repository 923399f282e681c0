import { type Figure, joinNotes, rangeUpTo, requireStable, type Series } from '#framework';
import { roundUp } from '#math/round';
import { type Dispatch, isInformed, type ParallelParams, STALEST } from '../parameters';
import { separateResponseTime } from '../solver/limits';
import { instability } from '../validation';
import { EVERY_PARAMETER, plotterOf, presentAt, RESPONSE_AXIS, underRule } from './shared';

/** Fractions of the axis, crowded where the curves cross. */
const FRACTIONS = [0, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1];

export const stale: Figure<ParallelParams> = {
  title: 'Mean time in system against the time between queue-length updates',
  notice:
    'Under the shortest-queue policy, every arrival joins a queue that was shortest at the last update. With ten servers at a ' +
    'utilization of 0.8, this herding is worse than random dispatching once updates are about three mean service ' +
    'times apart. Sampling two queues spreads the arrivals, and still beats random dispatching at twelve.',
  opensWith: {
    params: { queues: 10, lambda: 0.8, mu: 1, alpha: 0, dispatch: 'shortest', choices: 2, staleness: 5 },
    given: false,
  },
  uses: EVERY_PARAMETER,
  draw(params, drawing) {
    requireStable(instability(params));
    const { mu, dispatch, staleness } = params;
    const end = Math.max(STALEST / mu, staleness > 0 ? roundUp(staleness) : 0);
    const x = FRACTIONS.map((fraction) => fraction * end);
    const { curves, value } = plotterOf(drawing);
    const curve = (rule: Dispatch): Series[] => {
      const stated = underRule(params, rule);
      // A rule that ignores the queue lengths has one response time, however stale they are.
      const level = isInformed(rule) ? null : value(stated);
      if (level) return [{ ...stated, x: [0, end], y: [level, level] }];
      const at = isInformed(rule) ? x : [0, end];
      return curves({ against: { path: 'staleness' }, x: at, style: 'dots', simulatedOnly: true }, [stated]);
    };
    const random = separateResponseTime(params);
    const rules = new Set<Dispatch>(['shortest', 'sampled', 'random', dispatch]);
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'staleness', label: 'Update interval Δ', dimension: 'time', range: [-0.02 * end, 1.02 * end] },
          y: { ...RESPONSE_AXIS, range: rangeUpTo(Math.max(3 * random, random + 1.5 * staleness)) },
          series: [...rules].flatMap(curve),
          ...presentAt(staleness, value({ measure: 'meanResponseTime' })),
        },
      ],
      ...joinNotes(params.queues === 1 && 'With one queue there is nothing to choose. Add a second server.'),
    };
  },
};
