import type { Work } from '#framework';
import {
  addScaled,
  type Dense,
  dot,
  fundamentalMatrix,
  multiply,
  rowSums,
  rowTimes,
  scratchMatrix,
  timesColumn,
  zeros,
} from '#math/dense';
import { clamp } from '#math/grid';
import { lastOf } from './counts';
import { checkWork, kernelBlock, MAX_WORK, type Retries, type Span } from './retries';

const [outScratch, inScratch, exitsScratch, ...fillScratch] = Array.from({ length: 5 }, scratchMatrix);

/** Adds to `onto` the block of `fill` that starts at (`row`, `col`), as far as the two overlap. */
function addCorner(onto: Dense, fill: Dense, row: number, col: number): Dense {
  const [rows, cols] = [Math.min(onto.rows, fill.rows - row), Math.min(onto.cols, fill.cols - col)];
  const [to, from] = [onto.data, fill.data];
  for (let i = 0; i < rows; i++) {
    const [start, source] = [i * onto.cols, (row + i) * fill.cols + col];
    for (let j = 0; j < cols; j++) to[start + j] += from[source + j];
  }
  return onto;
}

/**
 * E[R(R + 1) / 2] for the number of rejections R, which is visits × (I − Q)⁻¹ × 1. It is found by banded Gaussian
 * elimination, one block of states at a time, so that the work is in dense products. As in GTH, each pivot is the sum
 * of the probabilities of leaving its state, and nothing is subtracted.
 */
function rejectionsToCome(retries: Retries, work: Work, maxWork: number): number {
  const { G, M, top } = retries;
  const up = clamp(lastOf(G) - M.first, 0, top - 1);
  const down = clamp(lastOf(M) - G.first, 0, top - 1);
  const [arrivals, departures] = [G.terms.length, M.terms.length];
  checkWork(
    top * (up * down + 2 * Math.min((down + up + 1) * Math.min(arrivals, departures), arrivals * departures)),
    maxWork,
  );

  const panel = clamp(4 * Math.ceil(Math.sqrt(up * down) / 16), 12, 128);
  const [visits, transfers] = [retries.visits.slice(0, top + 1), retries.transfers.slice(0, top + 1)];
  const ticks = new Float64Array(top + 1).fill(1);
  // The fill-in: what paths through the eliminated states add to Q, indexed from the first remaining state.
  let fill = zeros(0);
  let total = 0;
  for (let y = 1; y <= top; y += panel) {
    const span = (first: number, most: number): Span => [first, Math.min(most, top + 1 - first)];
    const here = span(y, panel);
    const size = here[1];
    const [reached, reaching] = [span(y + size, up), span(y + size, down)];
    const part = (x: Float64Array, [first, count]: Span): Float64Array => x.subarray(first, first + count);

    const outward = addCorner(kernelBlock(retries, here, reached, outScratch(size, reached[1])), fill, 0, size);
    const inward = addCorner(kernelBlock(retries, reaching, here, inScratch(reaching[1], size)), fill, size, 0);
    const within = addCorner(kernelBlock(retries, here, here), fill, 0, 0);
    const stay = fundamentalMatrix(within, addScaled(rowSums(outward), part(transfers, here)), within);
    const exits = multiply(stay, outward, exitsScratch(size, reached[1]));
    const spent = timesColumn(stay, part(ticks, here));

    total += dot(part(visits, here), spent);
    addScaled(part(visits, reached), rowTimes(part(visits, here), exits));
    addScaled(part(ticks, reaching), timesColumn(inward, spent));
    addScaled(part(transfers, reaching), timesColumn(inward, timesColumn(stay, part(transfers, here))));
    fill = addCorner(multiply(inward, exits, fillScratch[0](reaching[1], reached[1])), fill, size, size);
    fillScratch.reverse();
    work.progress(y / top);
  }
  return total;
}

/** The delay is T × (V + R), where V is uniform on (0, 1) and independent of R. */
export function randomCv(retries: Retries, work: Work, maxWork = MAX_WORK): number {
  const mean = retries.rejections;
  const square = 2 * rejectionsToCome(retries, work, maxWork) - mean;
  return Math.sqrt(1 / 12 + square - mean * mean) / (0.5 + mean);
}
