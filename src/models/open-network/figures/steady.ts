import { Refusal } from '../../core';
import type { OpenParams } from '../parameters';
import { instability, type OpenSolution, solve } from '../solve';

/** For a figure that has nothing to show without a steady state. */
export function steadyState(params: OpenParams): OpenSolution {
  const reason = instability(params);
  if (reason) throw new Refusal('unstable', reason);
  return solve(params);
}
