import { BandedChain } from '#math/banded-chain';

/** The whole chain, truncated at `top` tasks, straight from the description of the system. */
export function bruteForce({ lambda, beta, mu, policy, servers, p }, top) {
  const state = (i, j) => ((i + j) * (i + j + 1)) / 2 + i;
  const chain = new BandedChain(state(0, top + 1), top + 2, top + 2);
  const [c, fraction] = policy === 'exhaustive' ? [servers === 'inf' ? top : servers, 1] : [1, p];
  const states = [];
  for (let i = 0; i <= top; i++) {
    for (let j = 0; i + j <= top; j++) {
      states.push([i, j]);
      if (i + j < top) chain.add(state(i, j), state(i + 1, j), lambda);
      if (j > 0) chain.add(state(i, j), state(i, j - 1), (i > 0 ? fraction : 1) * Math.min(j, c) * mu);
      if (i > 0) chain.add(state(i, j), state(0, i + j), (j > 0 ? 1 - fraction : 1) * beta);
    }
  }
  const pi = chain.stationary();
  const at = (i, j) => pi[state(i, j)];
  const mean = (axis) => states.reduce((total, counts) => total + counts[axis] * at(...counts), 0);
  return { at, meanBatchQueue: mean(0), meanIndividualQueue: mean(1), emptyProbability: at(0, 0) };
}

/** Exhaustive service with μ = 1, from the chain of batch sizes up to `top`. It reaches far longer queues. */
export function byBatchSizes({ lambda, beta, servers }, top) {
  const addGeometric = (law, ratio) => {
    for (let k = 0; k <= top; k++) law[k] = (1 - ratio) * law[k] + (k > 0 ? ratio * law[k - 1] : 0);
  };
  const chain = new BandedChain(top, top, top);
  const arrivals = new Float64Array(top + 1).fill(1, 0, 1);
  const phases = [];
  let phase = { mean: 0, variance: 0, area: 0 };
  for (let n = 1; n <= top; n++) {
    const rate = Math.min(n, servers);
    phase = { mean: phase.mean + 1 / rate, variance: phase.variance + 1 / rate ** 2, area: phase.area + n / rate };
    phases.push(phase);
    addGeometric(arrivals, lambda / (lambda + rate));
    const next = arrivals.slice();
    [next[0], next[1]] = [0, next[0] + next[1]];
    addGeometric(next, lambda / (lambda + beta));
    chain.weights.set(next.subarray(1), chain.rowOffset(n - 1));
  }
  const pi = chain.stationary();
  const mean = (of) => phases.reduce((total, each, i) => total + pi[i] * of(each, i + 1), 0);
  const size = mean((_, n) => n);
  return {
    meanBatchQueue: lambda / beta + (lambda ** 2 * mean((each) => each.mean ** 2 + each.variance)) / (2 * size),
    meanIndividualQueue: (lambda * mean((each) => each.area)) / size,
  };
}
