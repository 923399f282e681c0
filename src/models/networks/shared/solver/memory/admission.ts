import { sum } from '#math/grid';
import { fits, memoryOf } from '../../parameters/memory';
import type { NetworkParams } from '../../parameters/network';

/** By class, the jobs in memory and those that wait for it. All others think. */
export interface MemoryState {
  active: number[];
  waiting: number[];
  /** The class of the first in line, which does not fit; −1 if nobody waits. */
  next: number;
}

type Move = (next: MemoryState, rate: number) => void;

function plus(counts: number[], k: number, change: number): number[] {
  return counts.with(k, counts[k] + change);
}

/** Admits jobs while the first in line fits. The state omits the line's order, so each new first is drawn at random. */
function admit(params: NetworkParams, state: MemoryState, rate: number, move: Move): void {
  let reached = [{ state, rate }];
  while (reached.length > 0) {
    // Different orders of admission meet again, and merging them keeps their number small.
    const following = new Map<string, (typeof reached)[number]>();
    for (const { state: at, rate: flow } of reached) {
      const active = at.next < 0 ? null : plus(at.active, at.next, 1);
      if (!active || !fits(memoryOf(params, active), params.memory)) {
        move(at, flow);
        continue;
      }
      const waiting = plus(at.waiting, at.next, -1);
      const line = sum(waiting);
      if (line === 0) move({ active, waiting, next: -1 }, flow);
      waiting.forEach((count, next) => {
        const key = `${active};${next}`;
        if (count > 0)
          following.set(key, {
            state: { active, waiting, next },
            rate: (following.get(key)?.rate ?? 0) + (flow * count) / line,
          });
      });
    }
    reached = [...following.values()];
  }
}

/** A job of class k stops thinking. One that needs no memory passes the line. */
export function arrive(
  params: NetworkParams,
  { active, waiting, next }: MemoryState,
  k: number,
  rate: number,
  move: Move,
): void {
  if (!params.classes[k].memory) move({ active: plus(active, k, 1), waiting, next }, rate);
  else admit(params, { active, waiting: plus(waiting, k, 1), next: next < 0 ? k : next }, rate, move);
}

/** A job of class k releases its memory. */
export function depart(params: NetworkParams, state: MemoryState, k: number, rate: number, move: Move): void {
  admit(params, { ...state, active: plus(state.active, k, -1) }, rate, move);
}
