import { countOf } from '#framework';
import { counted } from '#text/with-commas';
import type { QueueParams } from './parameters';

/** The parameters in the field's symbols, with Infinity for an unbounded count. */
export interface Queue {
  lambda: number;
  mu: number;
  c: number;
  K: number;
  N: number;
  /** The spares. There are none with unlimited sources. */
  Y: number;
  theta: number;
  /** From n = 0, and from n = 1. Neither ends in a repeated value, and one that is not given is [1]. */
  joining: number[];
  speeds: number[];
  /** Whether either table differs from [1]. */
  hasTables: boolean;
  /** The highest state of the stationary distribution. */
  top: number;
}

const NO_TABLE = [1];

function withoutRepeatedEnd(table?: number[]): number[] {
  return table ? table.slice(0, table.findLastIndex((value) => value !== table.at(-1)) + 2) : NO_TABLE;
}

function isAllOnes(table: number[]): boolean {
  return table.length === 1 && table[0] === 1;
}

export function queueOf(params: QueueParams): Queue {
  const { lambda, mu, abandonment: theta } = params;
  const [c, K, N] = [countOf(params.servers), countOf(params.capacity), countOf(params.sources)];
  const Y = N < Infinity ? (params.spares ?? 0) : 0;
  const [joining, speeds] = [withoutRepeatedEnd(params.joining), withoutRepeatedEnd(params.speeds)];
  const top = Math.min(K, N + Y, joining.includes(0) ? joining.indexOf(0) : Infinity);
  return { lambda, mu, c, K, N, Y, theta, joining, speeds, hasTables: !isAllOnes(joining) || !isAllOnes(speeds), top };
}

/** The probability that an arrival who finds n present, and is not blocked, joins. */
export function joiningAt({ joining }: Queue, n: number): number {
  return joining[Math.min(n, joining.length - 1)];
}

/** The factor on every server's rate with n present. */
export function speedAt({ speeds }: Queue, n: number): number {
  return speeds[Math.min(Math.max(n, 1), speeds.length) - 1];
}

/** The state from which both tables have their last values. */
export function endOfTables({ joining, speeds, hasTables }: Queue): number {
  return hasTables ? Math.max(joining.length - 1, speeds.length) : 0;
}

/** The queue without tables that has the same rates as this one from `endOfTables` on. */
export function beyondTables(queue: Queue): Queue {
  if (!queue.hasTables) return queue;
  const [lambda, mu] = [queue.lambda * joiningAt(queue, Infinity), queue.mu * speedAt(queue, Infinity)];
  const top = Math.min(queue.K, queue.N + queue.Y);
  return { ...queue, lambda, mu, joining: NO_TABLE, speeds: NO_TABLE, hasTables: false, top };
}

/** The largest initial number. Above a state in which nobody joins, the chain is sure to return only if the table ends in 0. */
export function mostAtStart(queue: Queue): number {
  return joiningAt(queue, Infinity) === 0 ? Math.min(queue.K, queue.N + queue.Y) : queue.top;
}

/** Whether the capacity, the number of sources and balking allow anyone to wait. */
export function hasWaiting({ c, top }: Queue): boolean {
  return top > c;
}

/** Whether an arrival can find the system full. */
export function hasBlocking({ K, N, Y, top }: Queue): boolean {
  return K < N + Y && K === top;
}

export function hasBalking({ K, N, Y, joining }: Queue): boolean {
  return joining.some((probability, n) => probability < 1 && n < Math.min(K, N + Y));
}

export function hasAbandonment(queue: Queue): boolean {
  return queue.theta > 0 && hasWaiting(queue);
}

export function hasLosses(queue: Queue): boolean {
  return hasBlocking(queue) || hasBalking(queue) || hasAbandonment(queue);
}

export function hasSpeeds({ speeds }: Queue): boolean {
  return !isAllOnes(speeds);
}

/** Nothing limits the queue, and its rates are constant in the end. It is the only case that can be unstable. */
export function hasGeometricTail({ c, top, theta }: Queue): boolean {
  return c < Infinity && top === Infinity && theta === 0;
}

/** The state from which the rates of such a queue are constant. */
export function startOfGeometricTail(queue: Queue): number {
  return Math.max(queue.c, endOfTables(queue));
}

/** Plain M/M/c. */
export function isErlangC(queue: Queue): boolean {
  return hasGeometricTail(queue) && !queue.hasTables;
}

/** Everyone has a server, and no customer affects another. */
export function hasNoContention({ c, N, Y, hasTables }: Queue): boolean {
  return c >= N && Y === 0 && !hasTables;
}

/** Kendall's notation, A/S/c/K/N, less its trailing infinities. "+M" is exponential patience, and M(n) load-dependent service. */
export function kendallName(params: QueueParams): string {
  const queue = queueOf(params);
  const counts = [params.servers, params.capacity, params.sources];
  while (counts.length > 1 && counts.at(-1) === 'inf') counts.pop();
  return [
    `M/${hasSpeeds(queue) ? 'M(n)' : 'M'}/${counts.map((value) => (value === 'inf' ? '∞' : value)).join('/')}${queue.theta > 0 ? '+M' : ''}`,
    ...(queue.Y > 0 ? [counted(queue.Y, 'spare')] : []),
    ...(hasBalking(queue) ? ['balking'] : []),
  ].join(', ');
}
