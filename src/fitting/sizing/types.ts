import type { GeneralParams } from '#models/general-queue/parameters';
import type { SharingParams } from '#models/limited-sharing/parameters';
import { counted } from '#text/with-commas';

/** Threads share one processor, and so add no capacity. Servers each work at full speed. */
export type Pool = 'threads' | 'servers';

export interface Point {
  count: number;
  mean: number;
}

interface Found {
  /** The fewest that meet the target, or else the best that were tried. */
  count: number;
  target: number;
  met: boolean;
  /** The work that arrives in a unit of time, shared among the servers if there are several. */
  load: number;
  /** The mean time in system of the fitted model. */
  curve: Point[];
  approximate: boolean;
  /** The mean was still falling where the curve had to end. */
  cutShort: boolean;
  /** The answer's limits, in a sentence or two. */
  reasons: string[];
}

/** `params` is the scenario at the count that was found. */
export type Sizing = Found & ({ pool: 'threads'; params: SharingParams } | { pool: 'servers'; params: GeneralParams });

/** Without a target, this near to the best mean is good enough. */
const NEAR_BEST = 1.1;

export function usualTarget(best: number): number {
  return Number((NEAR_BEST * best).toPrecision(3));
}

export function meanAt({ curve, count }: Sizing): number {
  return (curve.find((point) => point.count === count) as Point).mean;
}

/** "1 thread", "3 servers". */
export function countText(count: number, pool: Pool): string {
  return counted(count, pool.slice(0, -1));
}
