import { classesOf, type Progress, rewritten } from '#math/sparse-chain';
import type { Truncation } from '../space/explore';
import type { StateSpace } from '../space/state-space';
import { type ChainLongRun, longRunOf } from './long-run';
import { boundaryWeights, namedTruncations } from './truncation';

/**
 * For each state, the target to which its moves across the truncation are redirected. Usually that is the state itself,
 * which drops the move. But a state whose only ways on cross the truncation would become absorbing. It is redirected
 * back along the path that first reached it, to a class that has a state within half of the truncation's radius.
 */
function redirections(space: StateSpace, truncations: Truncation[]): Int32Array {
  const { size, chain, system } = space;
  const { classOf, count } = classesOf(chain);
  const inner = new Uint8Array(count);
  for (let i = 0; i < size; i++) {
    const isInner = ({ variable, high }: Truncation): boolean =>
      2 * Math.abs(space.valueAt(i, variable) - system.start[variable]) <= high - system.start[variable];
    if (!inner[classOf[i]] && truncations.every(isInner)) inner[classOf[i]] = 1;
  }
  const back = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) {
    if (inner[classOf[i]]) back[i] = i;
    for (let k = chain.firstMove[i]; k < chain.firstMove[i + 1]; k++)
      if (back[chain.targets[k]] < 0) back[chain.targets[k]] = back[i];
  }
  return back;
}

/** The long run of the augmented truncation, and the probability of the states at each variable's boundary. */
export function truncatedLongRun(
  space: StateSpace,
  truncations: Truncation[],
  progress?: Progress,
): { longRun: ChainLongRun; boundary: number[] } {
  if (space.frontier.length === 0) return { longRun: longRunOf(space, progress), boundary: truncations.map(() => 0) };
  const { size, firstMove, targets, rates } = space.chain;
  const back = redirections(space, truncations);
  const past = new Uint8Array(size);
  for (const index of space.frontier) past[index] = 1;
  const crossings: [from: number, to: number][] = [];
  const chain = rewritten(space.chain, (i, writer) => {
    if (past[i]) writer.add(back[i], 1);
    for (let k = firstMove[i]; k < firstMove[i + 1]; k++) {
      if (past[targets[k]]) crossings.push([i, targets[k]]);
      writer.add(past[targets[k]] ? back[i] : targets[k], rates[k]);
    }
    return true;
  });
  const solved = longRunOf(space, progress, chain);
  const redirected = new Float64Array(size);
  for (const [from, to] of crossings) redirected[to] += solved.probabilities[from];
  const cutAt = namedTruncations(space, truncations);
  return {
    longRun: { ...solved, kind: 'truncated', cutAt },
    boundary: boundaryWeights(space, truncations, (index) => redirected[index]),
  };
}
