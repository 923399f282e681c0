import type { SparseChain } from '../chain';

/** The undirected graph of a chain's moves. A neighbour may be listed more than once. */
export interface Graph {
  size: number;
  first: Int32Array;
  neighbours: Int32Array;
}

export function graphOf({ size, firstMove, targets }: SparseChain): Graph {
  const first = new Int32Array(size + 2);
  for (let i = 0; i < size; i++) {
    first[i + 2] += firstMove[i + 1] - firstMove[i];
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) first[targets[k] + 2]++;
  }
  for (let i = 2; i < size + 2; i++) first[i] += first[i - 1];
  const neighbours = new Int32Array(2 * targets.length);
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
      neighbours[first[i + 1]++] = targets[k];
      neighbours[first[targets[k] + 1]++] = i;
    }
  }
  return { size, first, neighbours };
}
