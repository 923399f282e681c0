import {
  type Count,
  count,
  countOf,
  duration,
  type Parameter,
  type Preset,
  type Problem,
  rate,
  type SliderRange,
} from '../../framework';
import { overload } from '../../framework/overload';
import { roundUp } from '../../math/round';

export type QueueParams = {
  lambda: number;
  mu: number;
  servers: Count;
  capacity: Count;
  sources: Count;
  abandonment: number;
  deadline: number;
};

export const parameters: Record<keyof QueueParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Arrivals per unit of time; with finitely many sources, from each idle source.',
    default: 0.8,
    slider: { min: 0.1, max: 20, log: true },
  }),
  mu: rate({
    label: 'Service rate',
    symbol: 'μ',
    help: 'Customers that one busy server finishes per unit of time.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  servers: count({
    label: 'Servers',
    symbol: 'c',
    help: 'They are alike, and share one queue.',
    default: 1,
    infinite: true,
    slider: { min: 1, max: 20 },
  }),
  capacity: count({
    label: 'Capacity',
    symbol: 'K',
    help: 'Places in all, those in service included. An arrival that finds them all taken is turned away.',
    default: 'inf',
    infinite: true,
    slider: { min: 1, max: 50 },
  }),
  sources: count({
    label: 'Sources',
    symbol: 'N',
    help: 'The population. A source sends nobody while its customer is in the system.',
    default: 'inf',
    infinite: true,
    advanced: true,
    slider: { min: 1, max: 50 },
  }),
  abandonment: rate({
    label: 'Abandonment rate',
    symbol: 'θ',
    help: 'The rate at which each waiting customer gives up: one over the mean patience.',
    default: 0,
    min: 0,
    advanced: true,
    slider: { min: 0, max: 2 },
  }),
  deadline: duration({
    label: 'Acceptable wait',
    symbol: 't',
    help: 'The t in P(wait > t).',
    default: 1,
    min: 0,
    slider: { min: 0, max: 20 },
  }),
};

export const presets: Preset<QueueParams>[] = [
  { label: 'M/M/1', params: {} },
  { label: 'M/M/c', params: { lambda: 2.4, servers: 3 } },
  { label: 'M/M/c/K', params: { lambda: 2.4, servers: 3, capacity: 8 } },
  { label: 'M/M/∞', params: { lambda: 5, servers: 'inf' } },
  { label: 'Erlang B', params: { lambda: 10, servers: 12, capacity: 12 } },
  { label: 'Erlang C', params: { lambda: 10, servers: 12, deadline: 0.25 } },
  { label: 'Erlang A', params: { lambda: 12, servers: 12, abandonment: 0.5, deadline: 0.25 } },
  { label: 'Engset', params: { lambda: 0.2, servers: 4, capacity: 4, sources: 15 } },
  { label: 'Machine repair', params: { lambda: 0.5, mu: 2, servers: 2, sources: 10 } },
];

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

/** Whether there is room, and there are sources enough, for anyone to wait. */
export function hasWaiting({ c, K, N }: Queue): boolean {
  return Math.min(K, N) > c;
}

/** Plain M/M/c: only the servers hold the queue down, so it alone can be unstable. */
export function isErlangC({ c, K, N, theta }: Queue): boolean {
  return c < Infinity && K === Infinity && N === Infinity && theta === 0;
}

/** The arrival rate at a load of 1. With unlimited servers the load is λ/μ. */
export function rateAtFullLoad({ mu, c, N }: Queue): number {
  if (c === Infinity) return mu;
  return N === Infinity ? c * mu : (c * mu) / N;
}

/** The load up to which something is worth seeing. */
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
  return {
    lambda: { min: 0, max: roundUp(fastest) },
    servers: { min: 1, max: roundUp(Math.max(1.5 * offered, 20)) },
    capacity: { min: c, max: roundUp(c + 49) },
    deadline: { min: 0, max: roundUp(20 / (c * queue.mu)) },
  };
}

export function validate({ servers, capacity }: QueueParams): Problem[] {
  if (countOf(capacity) >= countOf(servers)) return [];
  const message =
    `Capacity (capacity) is ${capacity}, but it counts the places in service too. ` +
    `Raise it to ${servers}, or lower the number of servers to ${capacity}.`;
  return [{ path: 'capacity', message }];
}

export function instability(params: QueueParams): string | null {
  const queue = queueOf(params);
  return isErlangC(queue) ? overload(queue.lambda, queue.mu, queue.c) : null;
}

/** Kendall's notation, A/S/c/K/N, less its trailing infinities, and with "+M" for exponential patience. */
export function kendallName({ servers, capacity, sources, abandonment }: QueueParams): string {
  const counts = [servers, capacity, sources];
  while (counts.length > 1 && counts.at(-1) === 'inf') counts.pop();
  return `M/M/${counts.map((value) => (value === 'inf' ? '∞' : value)).join('/')}${abandonment > 0 ? '+M' : ''}`;
}
