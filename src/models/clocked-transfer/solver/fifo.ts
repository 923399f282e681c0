import { sum } from '#math/grid';
import { poissonTails, poissonTerms } from '#math/poisson';
import type { Chain } from './chain';
import { type Counts, lastOf, plus } from './counts';
import { maximumPlus, tailSums } from './ladder-heights';
import { meanPotentialServices } from './stability';

// An event that arrives s after a tick has U + J ahead of it at the next, with J ~ Poisson(λs). It is rejected more than
// n times exactly when U + J − Sₙ ≥ N, where Sₙ is the sum of n periods' departures M.

/** A tail below this is reported as 0, because terms that have underflowed would affect it. */
const UNDERFLOW = 1e-230;

const ZERO: Counts = { first: 0, terms: Float64Array.of(1) };

/**
 * The distribution of Sₙ, reduced to `size` values. Because P(U ≥ k) = Σ ascending[j] P(U ≥ k − j), the probability at
 * m can be moved to m − j with those weights, and no answer changes. Repeated squaring then reaches any n in log n
 * small convolutions.
 */
function foldedDepartures({ system, M, ladderHeights: { ascending } }: Chain, size: number): (n: number) => Counts {
  const fold = (counts: Counts): Counts => {
    const terms = new Float64Array(Math.max(lastOf(counts) + 1, size));
    terms.set(counts.terms, counts.first);
    for (let m = terms.length - 1; m >= size; m--) {
      const mass = terms[m];
      if (mass > 0) for (let j = 1; j < ascending.length; j++) terms[m - j] += mass * ascending[j];
    }
    return { first: 0, terms: terms.subarray(0, size) };
  };
  const known = new Map([
    [0, ZERO],
    [1, fold(M)],
  ]);
  let latest = 0;
  const departures = (n: number): Counts => {
    let result = known.get(n);
    if (result) return result;
    // A curve asks for rising n, so the last answer is usually most of the way there.
    const part = latest < n && 2 * latest > n ? latest : Math.floor(n / 2);
    result = fold(plus(departures(part), departures(n - part)));
    // With very short periods this term is within rounding of 1, and squaring would multiply its error by n.
    result.terms[0] = Math.exp(-n * meanPotentialServices(system));
    known.set(n, result);
    latest = n;
    return result;
  };
  return departures;
}

/** For each n, P(more than n rejections | J = j) by j. */
function rejectionsOf(chain: Chain): (n: number) => Float64Array {
  const { N, G, ladderHeights } = chain;
  const maxAhead = lastOf(G);
  const size = Math.max(ladderHeights.ascending.length, maxAhead - N + 1) + 1;
  const U = tailSums(ladderHeights, maximumPlus(ladderHeights, ZERO, N + size));
  const departures = foldedDepartures(chain, size);

  const byAhead = new Map<number, Float64Array>();
  return (n) => {
    let probabilities = byAhead.get(n);
    if (probabilities) return probabilities;
    const S = departures(n).terms;
    probabilities = new Float64Array(maxAhead + 1);
    for (let j = 0; j <= maxAhead; j++) {
      let total = 0;
      for (let m = 0; m < S.length; m++) total += S[m] * U[Math.max(N + m - j, 0)];
      probabilities[j] = total;
    }
    byAhead.set(n, probabilities);
    return probabilities;
  };
}

/** The paper's w(i, t_B) under FIFO: the probability of exactly i rejections after an arrival t_B before a tick. */
export function fifoWeight(chain: Chain): (i: number, tB: number) => number {
  const { lambda, period } = chain.system;
  const rejectedGiven = rejectionsOf(chain);
  return (i, tB) => {
    const [atLeast, more] = [i > 0 ? rejectedGiven(i - 1) : null, rejectedGiven(i)];
    const J = poissonTerms(lambda * (period - tB), more.length);
    return sum(J.map((term, j) => term * Math.max((atLeast?.[j] ?? 1) - more[j], 0)));
  };
}

/** P(prequeueing delay > t) under FIFO, as a function of t. */
export function fifoTail(chain: Chain): (t: number) => number {
  const { system, a, G } = chain;
  const maxAhead = lastOf(G);
  const rejectedGiven = rejectionsOf(chain);
  /** P(more than n rejections, and s < fraction × T). A Poisson term integrated over its mean is a Poisson tail. */
  const rejectedEarly = (n: number, fraction: number): number => {
    if (n < 0) return fraction;
    const [probabilities, J] = [rejectedGiven(n), poissonTails(a * fraction, maxAhead + 2)];
    let total = 0;
    for (let j = 0; j <= maxAhead; j++) total += probabilities[j] * J[j + 1];
    return total / a;
  };

  return (t) => {
    const n = Math.floor(t / system.period);
    const early = 1 - (t / system.period - n);
    const tail = rejectedEarly(n - 1, early) + (rejectedEarly(n, 1) - rejectedEarly(n, early));
    return tail < UNDERFLOW ? 0 : Math.min(tail, 1);
  };
}

/**
 * No later arrival affects a FIFO delay W, so the distributional form of Little's law holds: λ²E[W²] = E[Y(Y − 1)],
 * where Y is Y(0) plus the arrivals since the tick.
 */
export function fifoCv({ a, held, heldPairs }: Chain): number {
  const rejections = held / a;
  return Math.sqrt(1 / 12 + heldPairs / (a * a) - rejections ** 2) / (0.5 + rejections);
}
