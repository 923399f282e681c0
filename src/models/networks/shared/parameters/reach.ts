import { reachable } from '#math/reachable';
import type { Matrix } from './network';

export function positive(values: number[]): number[] {
  const indices: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] > 0) indices.push(i);
  return indices;
}

/** The stations that paths from `starts` reach, those included. */
export function reachedFrom(routing: Matrix, starts: number[]): number[] {
  return reachable(routing.length, starts, (from, to) => routing[from][to] > 0);
}

/** The first station that paths from `starts` reach, and from which none leads to one of `ends`. */
export function firstTrap(routing: Matrix, starts: number[], ends: number[]): number | undefined {
  const escaping = reachable(routing.length, ends, (to, from) => routing[from][to] > 0);
  return reachedFrom(routing, starts).find((station) => !escaping.includes(station));
}
