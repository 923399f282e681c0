import { brief, Refusal } from '#framework';
import { type Dense, multiply, scratchMatrix, zeros } from '#math/dense';
import { sum } from '#math/grid';
import { type Chain, stateProbabilities } from './chain';
import { type Counts, lastOf, type PeriodCounts } from './counts';
import { tailSums } from './ladder-heights';

/**
 * A rejected event under RANDOM transfer, as an absorbing chain on the number y of events held back, itself included.
 * At the next tick y + G events compete for M free positions, so it is held again, among y′ = y + G − M, with probability
 * y′ / (y + G). Q is that transition matrix. Arrays are indexed by y, and entry 0 is unused.
 */
export interface Retries extends PeriodCounts {
  /** The mean number of an event's rejections that leave it at y. By Little's law, y P(Y(0) = y) / λT. */
  visits: Float64Array;
  /** The probability of being transferred at the next tick. */
  transfers: Float64Array;
  /** The truncation: higher states have at most `negligible` visits in all, which bounds the error of any tail. */
  top: number;
  negligible: number;
  /** Σ visits: the mean number of rejections. */
  rejections: number;
}

const MAX_STATES = 2_000_000;

/** Multiply-adds allowed for one measure: some ten to twenty seconds. */
export const MAX_WORK = 5e9;

function tooLarge(need: string): Refusal {
  const cure = 'Move the clock period further from its stability limits, or simulate.';
  return new Refusal('too-large', `RANDOM transfer needs ${need}. ${cure}`);
}

export function checkWork(work: number, most: number): void {
  if (work > most) throw tooLarge(`${brief(work, 2)} operations here, past the limit of ${brief(most, 2)}`);
}

/** out[y] = E[byCompeting[y + G]]. */
function averageOverArrivals({ first, terms }: Counts, byCompeting: Float64Array, out: Float64Array): Float64Array {
  for (let y = 1; y < out.length; y++) {
    let total = 0;
    for (let i = 0, n = y + first; i < terms.length; i++, n++) total += terms[i] * byCompeting[n];
    out[y] = total;
  }
  return out;
}

function transferProbabilities({ G, M }: PeriodCounts, length: number): Float64Array {
  const atLeast = M.terms.slice();
  for (let i = atLeast.length - 2; i >= 0; i--) atLeast[i] += atLeast[i + 1];
  const byCompeting = new Float64Array(length + lastOf(G));
  for (let n = 1, moved = 0; n < byCompeting.length; n++) {
    if (n <= lastOf(M)) moved += atLeast[Math.max(n - M.first, 0)];
    byCompeting[n] = moved / n;
  }
  return averageOverArrivals(G, byCompeting, new Float64Array(length));
}

/** The visits up to a state beyond which they are negligible, and the sum of those beyond it. */
function visitsOf(chain: Chain, negligible: number, maxWork: number): { visits: Float64Array; beyond: number } {
  const { N, a, G, M, ladderHeights } = chain;
  // Far out the probabilities fall by a factor of e about every E[U] states.
  const meanLeftOver = sum(ladderHeights.ascending.map((rise, j) => j * rise)) / ladderHeights.defect;
  for (let length = 2 * chain.p.length + Math.ceil(60 * meanLeftOver); ; length *= 2) {
    if (length > MAX_STATES) throw tooLarge(`${brief(length, 2)} states here, past the limit of ${MAX_STATES}`);
    checkWork(length * (ladderHeights.ascending.length + 2 * G.terms.length + M.terms.length), maxWork);
    const p = stateProbabilities(chain, N + length + 2);
    const atLeast = tailSums(ladderHeights, p.subarray(-ladderHeights.ascending.length - 2));
    const beyond = (length * (atLeast.at(-2) ?? 0) + (tailSums(ladderHeights, atLeast).at(-1) ?? 0)) / a;
    if (beyond <= negligible) return { visits: p.subarray(N, N + length).map((term, y) => (y * term) / a), beyond };
  }
}

export function retriesOf(chain: Chain, maxWork = MAX_WORK, fractionLeftOut = 1e-17): Retries {
  const { a, G, M, held } = chain;
  const negligible = Math.max(fractionLeftOut * Math.min(held / a, 1), 1e-290 / Math.min(a, 1));
  const { visits, beyond } = visitsOf(chain, negligible, maxWork);
  let top = visits.length - 1;
  for (let leftOut = beyond; top > 1 && leftOut + visits[top] <= negligible; top--) leftOut += visits[top];
  return {
    G,
    M,
    visits,
    transfers: transferProbabilities(chain, visits.length),
    top,
    negligible,
    rejections: held / a,
  };
}

/** Replaces x by Qx, for vectors of this length. Two convolutions do it, so Q is never stored. */
export function kernelOn({ G, M }: Retries, length: number): (x: Float64Array) => Float64Array {
  const byCompeting = new Float64Array(length + lastOf(G));
  const { first, terms } = M;
  return (x) => {
    for (let y = 0; y < length; y++) x[y] *= y;
    for (let n = G.first + 1; n < byCompeting.length; n++) {
      let total = 0;
      const end = Math.min(terms.length, n - first);
      for (let i = Math.max(n - first - length + 1, 0); i < end; i++) total += terms[i] * x[n - first - i];
      byCompeting[n] = total / n;
    }
    return averageOverArrivals(G, byCompeting, x);
  };
}

/** A run of states: the first, and how many. */
export type Span = [first: number, count: number];

const [arrivalsScratch, departuresScratch] = [scratchMatrix(), scratchMatrix()];

/** Row i holds `terms` from column i + `offset` on. */
function band(matrix: Dense, terms: Float64Array, offset: number): Dense {
  const { rows, cols, data } = matrix;
  data.fill(0);
  for (let i = 0; i < rows; i++) {
    const [at, end] = [i * cols + i + offset, Math.min(terms.length, cols - i - offset)];
    for (let k = Math.max(-i - offset, 0); k < end; k++) data[at + k] = terms[k];
  }
  return matrix;
}

/** A block of Q, as a product of two band matrices: from y to y + G competing events, and from those to y′. */
export function kernelBlock({ G, M }: Retries, [y, rows]: Span, [to, cols]: Span, into = zeros(rows, cols)): Dense {
  const fewest = Math.max(y + G.first, to + M.first, 1);
  const competing = Math.max(Math.min(y + rows + lastOf(G), to + cols + lastOf(M)) - fewest, 0);
  const arrivals = band(arrivalsScratch(rows, competing), G.terms, y + G.first - fewest);
  const departures = band(departuresScratch(competing, cols), M.terms.toReversed(), fewest - lastOf(M) - to);
  for (let n = 0; n < competing; n++) {
    const reciprocal = 1 / (fewest + n);
    for (let i = 0; i < rows; i++) arrivals.data[i * competing + n] *= reciprocal;
  }
  const { data } = multiply(arrivals, departures, into);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i * cols + j] *= to + j;
  return into;
}
