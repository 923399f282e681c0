import { largest, ones, rowTimes, timesColumn } from '#math/dense';
import type { QbdSolution } from '#math/qbd';
import { reduceLevels } from '#math/qbd-reduction';
import type { LevelBlocks } from '../chain/levels';
import { type TaggedLevels, tooManyStates } from './tagged-levels';

/** What a truncation may add to, or take from, any tail probability. */
const TRUNCATION_ERROR = 5e-15;

/** On more phases than this, the sharper bound in `longestQueue` costs more than it saves. */
export const MAX_PHASES_DRAINED = 500;

/**
 * The least level L ≤ m above which the tagged job can be dropped, if there is one. A job is dropped only at an
 * arrival that finds L or more present, and each such arrival drops at most the L in service and itself.
 */
export function highestLevel(levels: LevelBlocks, { boundary, total }: QbdSolution): number | undefined {
  let highest: number | undefined;
  let atLeast = levels.seenOnArrival(total);
  for (let L = boundary.length - 1; L > 0 && (L + 1) * atLeast <= TRUNCATION_ERROR; L--) {
    highest = L;
    atLeast += levels.seenOnArrival(boundary[L - 1]);
  }
  return highest;
}

/**
 * The truncation level: the least K such that a queue of more than K behind the tagged job can be treated as never
 * emptying. That is wrong only if two things happen. First, an arrival finds m + K present, which affects at most m + 1
 * jobs. Second, the queue then falls K + 1 levels before the tagged job ends, which has the probability Gᴷ⁺¹ 1 in that
 * job's chain. The second factor keeps K small however close to 1 the load is.
 */
export function longestQueue(levels: LevelBlocks, solution: QbdSolution, tagged: TaggedLevels, most: number): number {
  const { queueing, boundary } = tagged;
  const phases = queueing.local.rows;
  const N = phases <= MAX_PHASES_DRAINED ? reduceLevels(queueing, { absorption: queueing.ending }).N : undefined;
  let [reaching, draining] = [solution.total, ones(phases)];
  for (let K = 0; K < most; K++) {
    if (N) draining = timesColumn(N, queueing.down.timesColumn(draining));
    if ((boundary.length + 1) * levels.seenOnArrival(reaching) * largest(draining) <= TRUNCATION_ERROR) return K;
    reaching = rowTimes(reaching, solution.R);
  }
  throw tooManyStates();
}
