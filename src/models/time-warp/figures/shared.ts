import type { Axis } from '#framework';
import { linspace } from '#math/grid';
import type { WarpParams } from '../parameters';

export const EVERY_PARAMETER: (keyof WarpParams)[] = ['lambda1', 'lambda2', 'q1', 'q2', 'symmetry', 'processes'];

export const SPEEDUP: Axis = { id: 'speedup', label: 'Speedup S' };

/** Probabilities from just above 0 to 1, evenly spaced in √q because the speedup falls like √q. */
export function probabilities(count: number): number[] {
  return linspace(0, 1, count).map((root) => Math.max(root * root, 1e-9));
}

/** The note for a figure that can show only two processes. */
export function onlyTwo({ processes }: WarpParams): { note?: string } {
  return processes > 2 ? { note: `This is the exact result for two processes, not for the ${processes} chosen.` } : {};
}
