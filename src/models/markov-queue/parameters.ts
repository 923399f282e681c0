import { type Count, count, duration, type Parameter, quantileLevel, rate } from '#framework';

export type QueueParams = {
  lambda: number;
  mu: number;
  servers: Count;
  capacity: Count;
  sources: Count;
  spares?: number;
  abandonment: number;
  joining?: number[];
  speeds?: number[];
  deadline: number;
  quantile: number;
  jobs: number;
  initial: number;
  time: number;
};

const MAX_ROWS = 200;

/** Names the rows of a table that starts at n = `first`, and whose last row holds from there on. */
function rowsFrom(first: number): (i: number, length: number) => string {
  return (i, length) => `n ${i === length - 1 ? '≥' : '='} ${first + i}`;
}

export const parameters: Record<keyof QueueParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'The reciprocal of the mean interarrival time. With finite sources, it is the rate of each idle source.',
    default: 0.8,
    slider: { min: 0.1, max: 20, log: true },
  }),
  mu: rate({
    label: 'Service rate',
    symbol: 'μ',
    help: 'The reciprocal of the mean service time, for one server.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  servers: count({
    label: 'Servers',
    symbol: 'c',
    help: 'The servers are identical, and take customers from one queue.',
    default: 1,
    infinite: true,
    slider: { min: 1, max: 20 },
  }),
  capacity: count({
    label: 'Capacity',
    symbol: 'K',
    help: 'The most customers that the system holds, including those in service. An arrival that finds it full is blocked.',
    default: 'inf',
    infinite: true,
    slider: { min: 1, max: 50 },
  }),
  sources: count({
    label: 'Sources',
    symbol: 'N',
    help: 'The size of the calling population. A source sends no customer while its last one is in the system.',
    default: 'inf',
    infinite: true,
    advanced: true,
    slider: { min: 1, max: 50 },
  }),
  spares: count({
    label: 'Spare machines',
    symbol: 'Y',
    help: 'Machines on cold standby, besides the N sources. A spare replaces a broken machine at once, and cannot fail until then.',
    default: 0,
    min: 0,
    limit: 1e15,
    advanced: true,
    slider: { min: 0, max: 20 },
    when: ({ sources }) => sources !== 'inf',
  }),
  abandonment: rate({
    label: 'Abandonment rate',
    symbol: 'θ',
    help: 'The rate at which each waiting customer abandons (reneges). It is the reciprocal of the mean patience.',
    default: 0,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 2 },
  }),
  joining: {
    kind: 'vector',
    label: 'Probability of joining',
    symbol: 'b',
    help: 'An arrival that finds n customers in the system joins with this probability, and otherwise balks.',
    optional: true,
    advanced: true,
    entry: { min: 0, max: 1, slider: { min: 0, max: 1 } },
    entryLabel: rowsFrom(0),
    limit: MAX_ROWS,
    default: [1, 0.75, 0.5, 0.25, 0],
  },
  speeds: {
    kind: 'vector',
    label: 'Load-dependent service rates',
    symbol: 's',
    help: 'With n customers in the system, each busy server works at this multiple of the rate μ.',
    optional: true,
    advanced: true,
    entry: { min: 1e-12, max: 1e12, slider: { min: 0.1, max: 4 } },
    entryLabel: rowsFrom(1),
    limit: MAX_ROWS,
    default: [1, 1, 1.5, 2],
  },
  deadline: duration({
    label: 'Deadline',
    symbol: 't',
    help: 'The t in P(time in queue > t) and P(time in system > t).',
    default: 1,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 20 },
  }),
  quantile: quantileLevel({ advanced: true }),
  jobs: count({
    label: 'Number in system',
    symbol: 'n',
    help: 'The n in the probabilities of exactly n, and of more than n, customers in the system.',
    default: 0,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 50 },
  }),
  initial: count({
    label: 'Initial number in system',
    symbol: 'n_{0}',
    help: 'The number of customers at time 0. The steady state does not depend on it.',
    default: 0,
    min: 0,
    limit: 1_000_000,
    advanced: true,
    slider: { min: 0, max: 50 },
  }),
  time: duration({
    label: 'Time since the start',
    symbol: 'τ',
    help: 'The time at which the transient mean number in system is computed.',
    default: 10,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 100 },
  }),
};
