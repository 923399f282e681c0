import type { Measure } from '../../framework';
import type { GeneralParams } from './parameters';
import { isExact } from './solver';

const approximate = (params: GeneralParams): boolean => !isExact(params);

export const measures = {
  meanWaitingTime: {
    label: 'Mean waiting time',
    symbol: 'W_{q}',
    definition: 'From arrival until service starts.',
    dimension: 'time',
    approximate,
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
