import type { Measure, Path } from '#framework';
import type { GeneralParams } from './parameters';
import { hasConditionalWait, hasGammaWait, isExact } from './solver/waits';

const approximate = (params: GeneralParams): boolean => !isExact(params);
const checksFormula = (params: GeneralParams): boolean => approximate(params) && hasGammaWait(params);

export const measures = {
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition: 'The mean waiting time, from arrival until service starts.',
    dimension: 'time',
    approximate,
  },
  gammaWaitingTime: {
    label: 'Exact for gamma times',
    symbol: 'W_{q,Γ}',
    definition:
      'The exact mean time in queue if interarrival and service times have gamma distributions with these means and ' +
      'SCVs, as they do in the simulation. It is known for one server, and for exponential service.',
    dimension: 'time',
    absent: 'simulate it',
    relevant: checksFormula,
  },
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition: 'The mean response time: the time in queue plus the service time.',
    dimension: 'time',
    approximate,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number waiting or in service, $\\lambda W$.',
    approximate,
  },
  meanQueue: {
    label: 'Mean number in queue',
    symbol: 'L_{q}',
    definition: 'The time average of the number waiting, $\\lambda W_q$.',
    approximate,
  },
  conditionalWait: {
    label: 'Wait of those who wait',
    definition:
      'The conditional mean time in queue of the delayed customers, who find every server busy. It is $W_q/\\rho$ in M/G/1, and $E[S]/(c - \\lambda E[S])$ in M/M/c.',
    dimension: 'time',
    absent: 'simulate it',
    relevant: hasConditionalWait,
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition: 'The fraction of time that a server is busy. It is $\\lambda E[S]/c$, whatever the distributions.',
    probability: true,
  },
} satisfies Record<string, Measure<GeneralParams>>;

export function row(params: GeneralParams): Path[] {
  return checksFormula(params)
    ? ['meanWaitingTime', 'gammaWaitingTime', 'meanResponseTime', 'meanJobs', 'utilization']
    : ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'];
}
