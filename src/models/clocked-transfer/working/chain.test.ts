import { expect, test } from 'vitest';
import { sum, wholeNumbers } from '#math/grid';
import { solveChain, stateProbabilities } from '../solver/chain';
import { FIG5 } from '../testing/systems';
import { transition } from './chain';

test.each([FIG5, { ...FIG5, lambda: 0.1, buffer: 0 }])(
  'the matrix shown is stochastic, and keeps the steady state: %j',
  (system) => {
    const chain = solveChain(system);
    const states = wholeNumbers(0, 60);
    const p = stateProbabilities(chain, states.length);
    for (const k of [0, 1, 5, 11, 14]) {
      expect(sum(states.map((to) => transition(chain, k, to)))).toBeCloseTo(1, 13);
      expect(sum(states.map((from) => p[from] * transition(chain, from, k)))).toBeCloseTo(p[k], 13);
    }
  },
);
