import { jobsWaitForMemory } from '../parameters/memory';
import { isApproximate } from '../solver';
import type { Measures } from './stations';

/** Labels these measures as approximate whenever the method of solution is. */
export function byTheMethod<Id extends string>(declared: Measures<Id>): Measures<Id> {
  const entries = Object.entries<Measures[string]>(declared);
  return Object.fromEntries(
    entries.map(([id, measure]) => [id, { ...measure, approximate: isApproximate }]),
  ) as Measures<string> as Measures<Id>;
}

/** The measures of jobs that circulate. */
export const cycleMeasures = {
  ...byTheMethod({
    cycleTime: {
      label: 'Cycle time',
      definition: 'The mean time of a whole cycle of class $k$, delays included: $N_k/X_k$.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no cycles',
    },
  }),
  memoryUsed: {
    label: 'Memory used',
    definition: 'The memory that the jobs hold: $\\sum_k N_k m_k$, or its mean over time where jobs wait for it.',
    approximate: jobsWaitForMemory,
  },
  awaitingMemory: {
    label: 'Waiting for memory',
    definition: 'The mean number of jobs that have stopped thinking, and do not yet fit in memory.',
    approximate: jobsWaitForMemory,
    relevant: jobsWaitForMemory,
  },
  log10Constant: {
    label: 'Log of the constant',
    symbol: 'log_{10} G',
    definition: 'The logarithm of $G(N)$, the paper’s $C$. The constant itself often overflows a double.',
    absent: 'not computed',
  },
} satisfies Measures;
