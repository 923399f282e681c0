import type { Measure, Path } from '#framework';
import type { GeneralParams } from './parameters';
import { hasGammaWait, isExact } from './solver/waits';

const approximate = (params: GeneralParams): boolean => !isExact(params);
const checksFormula = (params: GeneralParams): boolean => approximate(params) && hasGammaWait(params);

export const measures = {
  meanWaitingTime: {
    label: 'Mean waiting time',
    symbol: 'W_{q}',
    definition: 'From arrival until service starts.',
    dimension: 'time',
    approximate,
  },
  gammaWaitingTime: {
    label: 'Exact wait, gamma times',
    symbol: 'W_{Γ}',
    definition:
      'The exact mean wait if gaps and service times are gamma with these means and variabilities, as the ' +
      'simulation draws them. It is known for one server, and for exponential service.',
    dimension: 'time',
    absent: 'simulate it',
    relevant: checksFormula,
  },
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'W',
    definition: 'The wait and the service together.',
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
    label: 'Mean queue length',
    symbol: 'L_{q}',
    definition: 'The time average of the number waiting, $\\lambda W_q$.',
    approximate,
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition: 'The load $\\lambda E[S]/c$, which is the share of the time that a server is busy at any variability.',
    probability: true,
  },
} satisfies Record<string, Measure<GeneralParams>>;

export function row(params: GeneralParams): Path[] {
  return checksFormula(params)
    ? ['meanWaitingTime', 'gammaWaitingTime', 'meanResponseTime', 'meanJobs', 'utilization']
    : ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'];
}
