import type { Arrivals } from '#distributions/arrivals';
import { variantsWithScv } from '#distributions/controls';
import type { Distribution } from '#distributions/distribution';
import { MAX_SCV as MAX_SHAPE_SCV } from '#distributions/kind';
import { type Count, count, duration, meanTime, type Parameter, quantileLevel, rate, ratio } from '#framework';
import { type Batch, batch } from './batches';

/** A gamma time. */
export type Delay = { mean: number; scv: number };
export type Outages = { meanUp: number; meanRepair: number; scv: number };

export type GeneralParams = {
  lambda: number;
  meanService: number;
  /** With `arrivals` or a `service`, the SCV follows that distribution's, and the solver does not read it. */
  arrivalScv: number;
  serviceScv: number;
  servers: number;
  service?: Distribution;
  arrivals?: Distribution | Arrivals<'poisson'>;
  capacity: Count;
  batch?: Batch;
  setup?: Delay;
  vacation?: Delay;
  outages?: Outages;
  deadline: number;
  quantile: number;
};

const MAX_SCV = 1e9;

export const SHAPES = [
  'constant',
  'exponential',
  'erlang',
  'gamma',
  'hyperexponential',
  'lognormal',
  'pareto',
  'uniform',
  'discrete',
  'ph',
] as const;

const meanOf = (label: string, symbol: string, usual: number): Parameter =>
  duration({ label, symbol, default: usual, min: 0, slider: { min: 0, max: 10 } });

const scvOf = (times: string, meanAt: string): Parameter =>
  ratio({
    label: `SCV of ${times}`,
    help: 'The variance divided by the squared mean. The time is gamma distributed, so it is constant at 0 and exponential at 1.',
    meanAt,
    default: 1,
    limit: MAX_SHAPE_SCV,
    slider: { min: 0, max: 8 },
  });

const FOLDED = { optional: true, advanced: true };

export const parameters: Record<keyof GeneralParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'The reciprocal of the mean interarrival time. With batches, it counts batches.',
    default: 0.8,
    slider: { min: 0.1, max: 10, log: true },
  }),
  meanService: meanTime({
    label: 'Mean service time',
    symbol: 'E[S]',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  arrivalScv: ratio({
    label: 'SCV of interarrival times',
    symbol: 'C²_{a}',
    help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for evenly spaced arrivals, 1 for a Poisson process, and more for bursty arrivals.',
    meanAt: 'lambda',
    when: ({ arrivals }) => !arrivals,
    default: 1,
    max: MAX_SCV,
    slider: { min: 0, max: 8 },
  }),
  serviceScv: ratio({
    label: 'SCV of service times',
    symbol: 'C²_{s}',
    help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for a constant time, and 1 for an exponential one.',
    meanAt: 'meanService',
    when: ({ service }) => !service,
    default: 2,
    max: MAX_SCV,
    slider: { min: 0, max: 8 },
  }),
  servers: count({
    label: 'Servers',
    symbol: 'c',
    help: 'The servers are identical, and take customers from one queue.',
    default: 1,
    limit: 1_000_000,
    slider: { min: 1, max: 20 },
  }),
  service: {
    kind: 'variant',
    label: 'Service times',
    help: 'Known by their mean and SCV alone, or by their distribution, which is rescaled to the mean service time.',
    optional: true,
    meanAt: 'meanService',
    scvAt: 'serviceScv',
    variants: variantsWithScv(SHAPES),
    default: { kind: 'uniform' },
  },
  arrivals: {
    kind: 'variant',
    label: 'Interarrival times',
    help: 'Known by their mean and SCV alone, or by their distribution, which is rescaled to the arrival rate. A Poisson process has exponential ones.',
    ...FOLDED,
    meanAt: 'lambda',
    scvAt: 'arrivalScv',
    variants: variantsWithScv(['poisson', ...SHAPES]),
    default: { kind: 'erlang' },
  },
  capacity: count({
    label: 'Capacity',
    symbol: 'K',
    help: 'The most customers that the system holds, including those in service. An arrival that finds it full is blocked.',
    default: 'inf',
    infinite: true,
    limit: 100_000,
    advanced: true,
    slider: { min: 1, max: 50 },
  }),
  batch,
  setup: {
    kind: 'group',
    label: 'Set-up times',
    help: 'An arrival to an empty system must wait while the server is set up.',
    ...FOLDED,
    fields: { mean: meanOf('Mean set-up time', 'E[U]', 2), scv: scvOf('set-up times', 'mean') },
    default: { mean: 2, scv: 1 },
  },
  vacation: {
    kind: 'group',
    label: 'Vacations',
    help: 'When the system empties, the server takes one vacation after another until it returns to find work.',
    ...FOLDED,
    fields: { mean: meanOf('Mean vacation', 'E[V]', 2), scv: scvOf('vacations', 'mean') },
    default: { mean: 2, scv: 1 },
  },
  outages: {
    kind: 'group',
    label: 'Breakdowns',
    help: 'A server fails after an exponential time at work. The service resumes after the repair.',
    ...FOLDED,
    fields: {
      meanUp: duration({
        label: 'Mean time to failure',
        symbol: 'm_{f}',
        help: 'The MTTF. Only time spent serving counts towards a failure.',
        default: 20,
        slider: { min: 1, max: 200, log: true },
      }),
      meanRepair: meanOf('Mean time to repair', 'E[R]', 2),
      scv: scvOf('repair times', 'meanRepair'),
    },
    default: { meanUp: 20, meanRepair: 2, scv: 1 },
  },
  deadline: duration({
    label: 'Deadline',
    symbol: 't',
    help: 'The t in P(time in queue > t).',
    default: 1,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 20 },
  }),
  quantile: quantileLevel({ advanced: true }),
};
