import type { Entries } from './matrix';

/** The length of a run is a multiple of this, which the SIMD kernel processes at once. */
export const RUN_BLOCK = 8;

/**
 * A sparse matrix, compressed by rows. For each nonempty row, `words` holds the row's index, its number of entries, and
 * the column of each entry. `factors` holds the entries' values in the same order.
 */
export interface Gather {
  words: Int32Array;
  factors: Float64Array;
}

/**
 * A linear map on a vector of cells. An entry (i, j) of `singles` adds a multiple of cell j to cell i. An entry of
 * `runs` does the same for a run of consecutive cells that starts at j, and one that starts at i. The runs of different
 * rows must not overlap.
 */
export interface Recurrence {
  runs: Gather;
  singles: Gather;
}

export function gatherOf({ rows, row, col, value }: Entries): Gather {
  const counts = new Int32Array(rows);
  let used = 0;
  for (const i of row) if (counts[i]++ === 0) used++;
  const [words, factors] = [new Int32Array(2 * used + row.length), new Float64Array(row.length)];
  const [nextWord, nextFactor] = [new Int32Array(rows), new Int32Array(rows)];
  for (let i = 0, word = 0, factor = 0; i < rows; i++) {
    if (counts[i] === 0) continue;
    words[word++] = i;
    words[word++] = counts[i];
    nextWord[i] = word;
    nextFactor[i] = factor;
    word += counts[i];
    factor += counts[i];
  }
  for (let e = 0; e < row.length; e++) {
    words[nextWord[row[e]]++] = col[e];
    factors[nextFactor[row[e]]++] = value[e];
  }
  return { words, factors };
}
