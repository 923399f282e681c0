import { NotConverged } from '#math/convergence';
import { sum } from '#math/grid';
import { poissonAtLeast, poissonTerms } from '#math/poisson';

// M/D/c at an offered load a < c. Seen once every service time, the number in queue is a random walk with the steps
// (arrivals − c), held above 0.

const MAX_SWEEPS = 2000;
/** From here on the tail of the number in queue is geometric, to full precision. */
const GEOMETRIC_FROM = 2000;

/** The probability that the walk first rises above its start by j, by Grassmann and Jain's Wiener–Hopf iteration. */
function ladderHeights(c: number, a: number): Float64Array {
  const arrivals = poissonTerms(a, Math.ceil(c + 40 * Math.sqrt(a) + 150));
  const top = Math.max(arrivals.findLastIndex((term) => term > 1e-300) - c, 0);
  const [up, down] = [new Float64Array(top + 1), new Float64Array(c + 1)];
  for (let [sweep, before] = [0, -1]; sweep < MAX_SWEEPS; sweep++) {
    for (let j = c; j >= 1; j--) {
      down[j] = arrivals[c - j];
      for (let i = Math.min(top, c - j); i >= 1; i--) down[j] += up[i] * down[i + j];
    }
    const falls = sum(down);
    for (let j = top; j >= 1; j--) {
      let total = arrivals[c + j];
      for (let i = Math.min(c, top - j); i >= 1; i--) total += up[i + j] * down[i];
      up[j] = total / falls;
    }
    // The heights' total hardly moves in heavy traffic, so the mean height is watched.
    const mean = sum(up.map((probability, j) => j * probability));
    if (Math.abs(mean - before) <= 1e-14 * mean) return up;
    before = mean;
  }
  throw new NotConverged('The queue length of M/D/c');
}

/** P(more than m in queue). */
function queueTail(c: number, a: number): (m: number) => number {
  const heights = ladderHeights(c, a);
  const tails: number[] = [];
  const at = (last: number): number => {
    for (let m = tails.length; m <= last; m++) {
      let total = 0;
      for (let j = heights.length - 1; j >= 1; j--) total += heights[j] * (j > m ? 1 : tails[m - j]);
      tails.push(total > 1e-300 ? total : 0);
    }
    return tails[last];
  };
  return (m) => {
    if (m <= GEOMETRIC_FROM) return at(m);
    const last = at(GEOMETRIC_FROM);
    return last && last * (last / at(GEOMETRIC_FROM / 2)) ** ((2 * m) / GEOMETRIC_FROM - 2);
  };
}

/**
 * P(wait > t), in service times, by Franx's formula: with k − 1 ≤ t < k, it is the probability that the number in queue
 * and the arrivals in a time k − t together reach kc.
 */
export function constantServiceTail(c: number, a: number): (t: number) => number {
  const moreThan = queueTail(c, a);
  return (t) => {
    const k = Math.floor(t) + 1;
    const mean = a * (1 - (t % 1));
    const count = Math.min(k * c, Math.ceil(c + 40 * Math.sqrt(mean) + 150));
    return (
      sum(poissonTerms(mean, count).map((term, j) => term * moreThan(k * c - j - 1))) + poissonAtLeast(count, mean)
    );
  };
}
