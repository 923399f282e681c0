import { type Count, count, countOf, duration, type Parameter, probability, rate, type SliderRange } from '#framework';
import { roundUp } from '#math/round';

export type QueueParams = {
  lambda: number;
  mu: number;
  servers: Count;
  capacity: Count;
  sources: Count;
  abandonment: number;
  deadline: number;
  quantile: number;
  jobs: number;
  initial: number;
  time: number;
};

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
  abandonment: rate({
    label: 'Abandonment rate',
    symbol: 'θ',
    help: 'The rate at which each waiting customer abandons (reneges). It is the reciprocal of the mean patience.',
    default: 0,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 2 },
  }),
  deadline: duration({
    label: 'Deadline',
    symbol: 't',
    help: 'The t in P(time in queue > t) and P(time in system > t).',
    default: 1,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 20 },
  }),
  quantile: probability({
    label: 'Quantile level',
    symbol: 'q',
    help: 'A level of 0.9 asks for the 90th percentile: the time that nine customers in ten do not exceed.',
    default: 0.9,
    min: 1e-6,
    belowMax: true,
    limit: 0.999999999,
    advanced: true,
    slider: { min: 0.5, max: 0.999 },
  }),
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

/** The parameters in the field's symbols, with Infinity for an unbounded count. */
export interface Queue {
  lambda: number;
  mu: number;
  c: number;
  K: number;
  N: number;
  theta: number;
}

export function queueOf({ lambda, mu, servers, capacity, sources, abandonment }: QueueParams): Queue {
  return { lambda, mu, c: countOf(servers), K: countOf(capacity), N: countOf(sources), theta: abandonment };
}

/** Whether the capacity and the number of sources allow anyone to wait. */
export function hasWaiting({ c, K, N }: Queue): boolean {
  return Math.min(K, N) > c;
}

/** Whether an arrival can find the system full. */
export function hasBlocking({ K, N }: Queue): boolean {
  return K < N;
}

export function hasAbandonment(queue: Queue): boolean {
  return queue.theta > 0 && hasWaiting(queue);
}

/** Plain M/M/c. Nothing else limits its queue, so it is the only case that can be unstable. */
export function isErlangC({ c, K, N, theta }: Queue): boolean {
  return c < Infinity && K === Infinity && N === Infinity && theta === 0;
}

/** The arrival rate at a load of 1. With unlimited servers the load is λ/μ. */
export function rateAtFullLoad({ mu, c, N }: Queue): number {
  if (c === Infinity) return mu;
  return N === Infinity ? c * mu : (c * mu) / N;
}

/** The highest load that sliders and figures show. */
export function loadsOfInterest(queue: Queue): number {
  if (queue.c === Infinity) return 10;
  if (queue.N < Infinity) return 3;
  return isErlangC(queue) ? 1.1 : 2;
}

export function sliders(params: QueueParams): Record<string, SliderRange> {
  const queue = queueOf(params);
  const fastest = rateAtFullLoad(queue) * loadsOfInterest(queue);
  const c = queue.c === Infinity ? 1 : queue.c;
  const offered = queue.N === Infinity ? queue.lambda / queue.mu : 0;
  const states = { min: 0, max: Math.min(roundUp(Math.min(Math.max(c, offered), 500_000) + 49), queue.K, queue.N) };
  return {
    lambda: { min: 0, max: roundUp(fastest) },
    servers: { min: 1, max: roundUp(Math.max(1.5 * offered, 20)) },
    capacity: { min: c, max: roundUp(c + 49) },
    deadline: { min: 0, max: roundUp(Math.max(20 / c, 5) / queue.mu) },
    jobs: states,
    initial: states,
    time: { min: 0, max: roundUp(Math.max(100 / c, 10) / queue.mu) },
  };
}

/** Kendall's notation, A/S/c/K/N, less its trailing infinities, and with "+M" for exponential patience. */
export function kendallName({ servers, capacity, sources, abandonment }: QueueParams): string {
  const counts = [servers, capacity, sources];
  while (counts.length > 1 && counts.at(-1) === 'inf') counts.pop();
  return `M/M/${counts.map((value) => (value === 'inf' ? '∞' : value)).join('/')}${abandonment > 0 ? '+M' : ''}`;
}
