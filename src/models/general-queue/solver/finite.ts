import { transformsOf } from '#distributions/distribution';
import type { ArrivalCounts } from '#distributions/kind';
import { Refusal } from '#framework';
import { weightsFromMode } from '#math/birth-death';
import { rescale } from '#math/dense';
import { sum } from '#math/grid';
import type { Queue } from '../queue';
import { methodOf } from './method';

const NEGLIGIBLE = 1e-300;
/** About two seconds. */
const MAX_PRODUCTS = 1e9;

/**
 * The number that a departure from M/G/1/K leaves behind. Equating the chain's crossings between n − 1 and n gives each
 * probability as a sum of positive terms.
 */
function leftBehind({ none, atLeast }: ArrivalCounts, K: number): Float64Array {
  const pi = new Float64Array(K);
  const longest = atLeast.findLastIndex((tail) => tail > NEGLIGIBLE);
  pi[0] = 1;
  // In overload the probabilities grow without limit, so they are scaled down, and those before `first` vanish.
  for (let [n, first, products] = [1, 0, 0]; n < K; n++) {
    const from = Math.max(first, 1, n + 1 - longest);
    let up = pi[0] * atLeast[n];
    for (let i = from; i < n; i++) up += pi[i] * atLeast[n - i + 1];
    if (up < NEGLIGIBLE) break;
    if (up > 1e50 * none) {
      rescale(pi.subarray(first, n), none / up);
      pi[n] = 1;
      while (pi[first] < NEGLIGIBLE) pi[first++] = 0;
    } else pi[n] = up / none;
    products += n - from;
    if (products > MAX_PRODUCTS)
      throw new Refusal('too-large', 'With service times this variable, the capacity is too large. Keep it to 40,000.');
  }
  return rescale(pi, 1 / sum(pi));
}

/** The Poisson arrivals during one service, up to the capacity. */
export function countsOf({ service, offered, K }: Queue): ArrivalCounts {
  return transformsOf(service.shape).counts(offered, K);
}

function byEmbeddedChain(queue: Queue): Float64Array {
  const { K } = queue;
  const counts = countsOf(queue);
  const pi = leftBehind(counts, K);
  // The mean number blocked during one service gives P_K, where the usual 1 − 1/(π₀ + ρ) would cancel.
  let blocked = 0;
  for (let [n, excess] = [1, counts.excess]; n < K; n++) {
    excess += counts.atLeast[K - n + 1];
    blocked += (pi[n] + (n === 1 ? pi[0] : 0)) * excess;
  }
  const states = new Float64Array(K + 1).fill(blocked);
  states.set(pi);
  return rescale(states, 1 / (1 + blocked));
}

/** M/M/c/K. */
function byBirthAndDeath({ c, K, offered }: Queue): Float64Array {
  const mode = offered >= c ? K : Math.floor(offered);
  const states = weightsFromMode((n) => offered / Math.min(n, c), { first: 0, mode, last: K });
  return rescale(states, 1 / sum(states));
}

/** The stationary distribution of the number in a system of finite capacity. Poisson arrivals see it too. */
export function finiteStates(queue: Queue): Float64Array {
  return methodOf(queue) === 'embedded-chain' ? byEmbeddedChain(queue) : byBirthAndDeath(queue);
}
