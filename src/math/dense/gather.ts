import type { Entries } from './matrix';

/** Runs are this many cells long, or a multiple of it. */
export const RUN_BLOCK = 8;

/** A sparse matrix by rows. For each row with entries, `words` holds its index, their number, and their columns. */
export interface Gather {
  words: Int32Array;
  factors: Float64Array;
}

/**
 * A linear map on a vector of cells. An entry (i, j) of `singles` takes cell j to cell i. One of `runs` takes a whole
 * run of cells from j on to the run from i on; the runs of different rows do not overlap.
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
