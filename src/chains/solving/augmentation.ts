import { sum } from '#math/grid';
import { classesOf, type Progress, passage, rewritten, type SparseChain } from '#math/sparse-chain';
import type { Truncation } from '../space/explore';
import { frontierMarks, type StateSpace } from '../space/state-space';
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

/** The truncated chain, reflected at its edge. Its frontier states are never entered. */
export function reflected(space: StateSpace, truncations: Truncation[]): SparseChain {
  const { firstMove, targets, rates } = space.chain;
  const [back, past] = [redirections(space, truncations), frontierMarks(space)];
  return rewritten(space.chain, (i, writer) => {
    if (past[i]) writer.add(back[i], 1);
    for (let k = firstMove[i]; k < firstMove[i + 1]; k++) writer.add(past[targets[k]] ? back[i] : targets[k], rates[k]);
    return true;
  });
}

export interface TruncatedLongRun {
  longRun: ChainLongRun;
  /** For each variable, the long-run probability at its edge, plus its part of `escaped`. */
  boundary: number[];
  /** The probability of crossing the truncation before entering a closed class. Reflection alone would hide it. */
  escaped: number;
  /** Whether a closed class reaches the truncation. */
  recurrentEdge: boolean;
}

export function truncatedLongRun(space: StateSpace, truncations: Truncation[], progress?: Progress): TruncatedLongRun {
  if (space.frontier.length === 0)
    return {
      longRun: longRunOf(space, progress),
      boundary: truncations.map(() => 0),
      escaped: 0,
      recurrentEdge: false,
    };
  const { size, firstMove, targets } = space.chain;
  const solved = longRunOf(space, progress, reflected(space, truncations));
  const { classOf, closed } = solved.classes;
  const [past, atEdge] = [frontierMarks(space), new Float64Array(size)];
  let [recurrentEdge, transientEdge] = [false, false];
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i]; k < firstMove[i + 1]; k++) {
      if (!past[targets[k]]) continue;
      atEdge[targets[k]] += solved.probabilities[i];
      if (closed[classOf[i]]) recurrentEdge = true;
      else transientEdge = true;
    }
  }
  const entry = transientEdge ? passage(space.chain, { ends: past.map((_, i) => closed[classOf[i]]) }).entry : null;
  const escapedAt = (index: number): number => entry?.[index] ?? 0;
  return {
    longRun: { ...solved, kind: 'truncated', cutAt: namedTruncations(space, truncations) },
    boundary: boundaryWeights(space, truncations, (index) => atEdge[index] + escapedAt(index)),
    escaped: sum(boundaryWeights(space, truncations, escapedAt)),
    recurrentEdge,
  };
}
