import { brief, type Figure, requireStable, type Series } from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { type ClockedParams, STATES_PAST_BUFFER } from '../parameters';
import { solveChain, stateProbabilities } from '../solver/chain';
import { tailSums } from '../solver/ladder-heights';
import { instability } from '../validation';
import { SYSTEM_PARAMETERS } from './common';

const LOWEST = 1e-8;

export const statesFigure: Figure<ClockedParams> = {
  title: 'The stationary distribution of the number of events just after a tick',
  notice:
    'Up to $N = S + 1$ events fit in the primary system, and any others stay in the secondary queue. The far tail is geometric, so it is straight on the logarithmic scale. It flattens as the period nears a stability limit.',
  uses: [...SYSTEM_PARAMETERS],
  measures: ['meanTotalDelay', 'meanPrequeueDelay', 'firstRejection', 'repeatRejection'],
  options: {
    scale: { kind: 'choice', label: 'Scale', choices: { linear: 'Linear', log: 'Logarithmic' }, default: 'linear' },
  },
  draw(params, { options }) {
    requireStable(instability(params));
    const log = options.scale === 'log';
    const chain = solveChain(params);
    const { N } = chain;
    const most = params.buffer + STATES_PAST_BUFFER;
    const p = stateProbabilities(chain, most + 2);
    const atLeast = tailSums(chain.ladderHeights, p);
    const needed = atLeast.findLastIndex((tail) => tail > (log ? LOWEST : 2e-3));
    const last = Math.min(roundUp(Math.max(needed, Math.min(N + 2, 30))), most);
    const part = (name: string, from: number, to: number): Series => {
      const x = wholeNumbers(from, to);
      const y = x.map((k) => (log && p[k] < LOWEST ? null : p[k]));
      return { name, x, y, style: log ? 'dots' : 'bars', measure: 'stateDistribution', against: { offset: 0 } };
    };
    const beyond =
      needed > last ? ` Totals past ${last}, not shown, have probability ${brief(atLeast[last + 1], 3)}.` : '';
    const held = atLeast[N + 1] < 1e-12 ? 'below 1e-12' : brief(atLeast[N + 1], 3);
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'total', label: 'Events in both queues K', integer: true, range: [-0.5, last + 0.5] },
          y: { id: 'probability', label: 'Probability', log, range: log ? [LOWEST, 1] : [0, roundUp(Math.max(...p))] },
          series: [part('All fit', 0, Math.min(N, last)), part('Some are rejected', N + 1, last)].filter(
            ({ x }) => x.length > 0,
          ),
          rules: N < last ? [{ axis: 'x', at: N + 0.5, label: `N = ${N}` }] : [],
        },
      ],
      note: `The probability that a tick rejects at least one event is ${held}.${beyond}`,
    };
  },
};
