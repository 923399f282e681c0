import type { Work } from '../../../framework';
import { lastOf } from './counts';
import { checkWork, kernelEntry, MOST_WORK, type Retries } from './retries';

/**
 * E[R(R + 1) / 2] for the number of rejections R, which is visits × (I − Q)⁻¹ × 1. Gaussian elimination runs up the
 * band and carries both vectors along, so only the rows within reach are kept. As in GTH, a pivot is summed from the
 * ways out of its state, and nothing is subtracted.
 */
function rejectionsToCome(retries: Retries, work: Work, mostWork: number): number {
  const { G, M, top } = retries;
  const up = Math.min(Math.max(lastOf(G) - M.first, 0), top - 1);
  const down = Math.min(lastOf(M) - G.first, top - 1);
  const width = down + up + 1;
  checkWork(
    top *
      (up * down + Math.min(2 * width * Math.min(G.terms.length, M.terms.length), 2 * G.terms.length * M.terms.length)),
    mostWork,
  );

  const rows = new Float64Array((down + 1) * width);
  const offsetOf = (y: number): number => (y % (down + 1)) * width + down - y;
  const load = (y: number): void => {
    const offset = offsetOf(y);
    for (let to = y - down; to <= y + up; to++)
      rows[offset + to] = to < 1 || to > top ? 0 : kernelEntry(retries, y, to);
  };
  const [visits, moves] = [retries.visits.slice(0, top + 1), retries.moves.slice(0, top + 1)];
  const ticks = new Float64Array(top + 1).fill(1);
  for (let y = 1; y <= down; y++) load(y);
  let total = 0;
  for (let y = 1; y <= top; y++) {
    if (y + down <= top) load(y + down);
    const [row, last] = [offsetOf(y), Math.min(y + up, top)];
    let pivot = moves[y];
    for (let to = y + 1; to <= last; to++) pivot += rows[row + to];
    const stay = visits[y] / pivot;
    total += stay * ticks[y];
    for (let to = y + 1; to <= last; to++) visits[to] += stay * rows[row + to];
    for (let from = Math.min(y + down, top); from > y; from--) {
      const other = offsetOf(from);
      const factor = rows[other + y] / pivot;
      for (let to = y + 1; to <= last; to++) rows[other + to] += factor * rows[row + to];
      moves[from] += factor * moves[y];
      ticks[from] += factor * ticks[y];
    }
    if (y % 256 === 0) work.progress(y / top);
  }
  return total;
}

/** The delay is T × (a uniform share of a period + R), and the two are independent. */
export function randomCv(retries: Retries, work: Work, mostWork = MOST_WORK): number {
  const mean = retries.rejections;
  const square = 2 * rejectionsToCome(retries, work, mostWork) - mean;
  return Math.sqrt(1 / 12 + square - mean * mean) / (0.5 + mean);
}
