import { classesOf, type Progress, rewritten } from '#math/sparse-chain';
import type { Cut } from '../space/explore';
import type { Space } from '../space/space';
import { edgeOf, namedCuts } from './cut-off';
import { type ChainLongRun, longRunOf } from './long-run';

/**
 * For each state, where a move from it across the cut goes instead. Mostly that is the state itself, so that the move
 * is dropped. A state whose only ways on cross the cut would then be a trap, so it goes back the way it was first
 * reached, to a class that comes within half of the cut.
 */
function waysBack(space: Space, cuts: Cut[]): Int32Array {
  const { size, chain, system } = space;
  const { classOf, count } = classesOf(chain);
  const inner = new Uint8Array(count);
  for (let i = 0; i < size; i++) {
    const isInner = ({ variable, high }: Cut): boolean =>
      2 * Math.abs(space.valueAt(i, variable) - system.start[variable]) <= high - system.start[variable];
    if (!inner[classOf[i]] && cuts.every(isInner)) inner[classOf[i]] = 1;
  }
  const back = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) {
    if (inner[classOf[i]]) back[i] = i;
    for (let k = chain.firstMove[i]; k < chain.firstMove[i + 1]; k++)
      if (back[chain.targets[k]] < 0) back[chain.targets[k]] = back[i];
  }
  return back;
}

/** The long run of a chain that is turned back at its cuts, and the probability of standing at each. */
export function cutLongRun(space: Space, cuts: Cut[], progress?: Progress): { longRun: ChainLongRun; edge: number[] } {
  if (space.frontier.length === 0) return { longRun: longRunOf(space, progress), edge: cuts.map(() => 0) };
  const { size, firstMove, targets, rates } = space.chain;
  const back = waysBack(space, cuts);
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
  const turned = new Float64Array(size);
  for (const [from, to] of crossings) turned[to] += solved.probabilities[from];
  const cutAt = namedCuts(space, cuts);
  return { longRun: { ...solved, kind: 'cut', cutAt }, edge: edgeOf(space, cuts, (index) => turned[index]) };
}
