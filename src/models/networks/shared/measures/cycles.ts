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
      definition:
        'The mean time of a whole cycle, which is the response time plus the think time: $R + Z = N/X$ for each class.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no cycles',
    },
  }),
  memoryUsed: {
    label: 'Memory used',
    definition: 'The memory that all the jobs hold together. If jobs wait for memory, this is its mean over time.',
    approximate: jobsWaitForMemory,
    relevant: ({ memory }) => memory !== undefined,
  },
  awaitingMemory: {
    label: 'Waiting for memory',
    definition: 'The mean number of jobs that have finished thinking but do not yet fit in memory.',
    approximate: jobsWaitForMemory,
    relevant: jobsWaitForMemory,
  },
  log10Constant: {
    label: 'Log of the normalizing constant',
    symbol: 'log_{10} G',
    definition:
      'The logarithm of the normalizing constant $G(N)$, which the paper calls $C$. The constant itself is often too large for floating-point arithmetic.',
    absent: 'not computed',
  },
} satisfies Measures;
