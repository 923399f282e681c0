import { requireStable } from '../../../../framework';
import type { OpenParams } from '../parameters';
import { instability, type OpenSolution, solve } from '../solver';

/** For a figure that has nothing to show without a steady state. */
export function steadyState(params: OpenParams): OpenSolution {
  requireStable(instability(params));
  return solve(params);
}
