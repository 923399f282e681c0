import type { Work } from '#framework';
import { sum } from '#math/grid';
import { phasesInSeries, withMean } from '#math/phase-type';
import { logFactorial } from '#math/poisson';
import type { Fitted } from './by-moments';

export const MAX_LIKELIHOOD_PHASES = 12;

/** A group of values within 2% of each other: their fraction of the sample, their mean, and their mean logarithm. */
interface Bin {
  weight: number;
  x: number;
  logX: number;
}

interface Branch {
  stages: number;
  weight: number;
  rate: number;
}

interface Candidate {
  branches: Branch[];
  /** The mean log-likelihood of a value. */
  score: number;
}

const BINS_PER_E = 50;
const MIN_SHARE_OF_MEAN = 1e-6;

/** Bins the sample, so that the cost of an EM step does not grow with its size. */
function binned(values: Float64Array, mean: number): Bin[] {
  // A zero has infinite likelihood under an ever faster phase. It is taken as a value too small for the clock.
  const least = values.reduce((low, value) => (value > 0 && value < low ? value : low), mean);
  const floor = Math.max(least / mean / 2, MIN_SHARE_OF_MEAN);
  const bins = new Map<number, Bin>();
  for (const value of values) {
    const x = Math.max(value / mean, floor);
    const logX = Math.log(x);
    const key = Math.floor(logX * BINS_PER_E);
    const bin = bins.get(key) ?? { weight: 0, x: 0, logX: 0 };
    if (bin.weight++ === 0) bins.set(key, bin);
    bin.x += x;
    bin.logX += logX;
  }
  return [...bins.values()]
    .map(({ weight, x, logX }) => ({ weight: weight / values.length, x: x / weight, logX: logX / weight }))
    .sort((a, b) => a.x - b.x);
}

/** Every way to divide `phases` among branches, the largest first. */
function partitions(phases: number, largest = phases): number[][] {
  if (phases === 0) return [[]];
  const firsts = Array.from({ length: Math.min(phases, largest) }, (_, i) => i + 1);
  return firsts.flatMap((first) => partitions(phases - first, first).map((rest) => [first, ...rest]));
}

/** Starts with the branches' means spread evenly, on a log scale, over the bulk and the tail of the sample. */
function opening(stages: number[], bins: Bin[]): Candidate {
  let tenth = 0;
  for (let below = bins[0].weight; below < 0.1; below += bins[tenth].weight) tenth++;
  const low = bins[tenth].x;
  const high = 2 * sum(bins.map(({ weight, x }) => weight * x * x));
  const branches = stages.map((count, i) => ({
    stages: count,
    weight: 1 / stages.length,
    rate: count / (low * (high / low) ** ((i + 0.5) / stages.length)),
  }));
  return { branches, score: Number.NEGATIVE_INFINITY };
}

/** One step of expectation-maximization. The score is that of the branches given. */
function step(branches: Branch[], bins: Bin[]): Candidate {
  const constants = branches.map(
    ({ stages, weight, rate }) => Math.log(weight) + stages * Math.log(rate) - logFactorial(stages - 1),
  );
  const [terms, weights, means] = [0, 1, 2].map(() => new Float64Array(branches.length));
  let score = 0;
  for (const { weight, x, logX } of bins) {
    // Densities far out in the tail underflow, so they are compared through their logarithms.
    let largest = Number.NEGATIVE_INFINITY;
    for (let m = 0; m < terms.length; m++) {
      terms[m] = constants[m] + (branches[m].stages - 1) * logX - branches[m].rate * x;
      largest = Math.max(largest, terms[m]);
    }
    for (let m = 0; m < terms.length; m++) terms[m] = Math.exp(terms[m] - largest);
    const total = sum(terms);
    score += weight * (largest + Math.log(total));
    for (let m = 0; m < terms.length; m++) {
      weights[m] += (weight * terms[m]) / total;
      means[m] += (weight * x * terms[m]) / total;
    }
  }
  const next = branches.map(({ stages }, m) => ({
    stages,
    weight: weights[m],
    rate: (stages * weights[m]) / means[m],
  }));
  return { branches: next.filter(({ weight }) => weight > 1e-12), score };
}

function improved(start: Candidate, bins: Bin[], steps: number): Candidate {
  let candidate = start;
  for (let count = 0; count < steps; count++) {
    const next = step(candidate.branches, bins);
    if (next.score - candidate.score < 1e-11) return next;
    candidate = next;
  }
  return candidate;
}

/** The steps of each round, and how many candidates go on from it. */
const ROUNDS = [
  [20, 16],
  [150, 4],
  [2000, 1],
];

/**
 * A mixture of Erlangs with `phases` phases in all, by maximum likelihood (Thümmler, Buchholz and Telek). Every
 * division of the phases is tried for a few steps, and the best go on.
 */
export function fitByLikelihood(values: Float64Array, mean: number, phases: number, work: Work): Fitted {
  const bins = binned(values, mean);
  let candidates = partitions(phases).flatMap((stages) =>
    (stages[0] === stages.at(-1) ? [stages] : [stages, stages.toReversed()]).map((order) => opening(order, bins)),
  );
  ROUNDS.forEach(([steps, kept], round) => {
    const advanced = candidates.map((candidate, index) => {
      work.progress((round + index / candidates.length) / ROUNDS.length);
      return improved(candidate, bins, steps);
    });
    candidates = advanced.sort((a, b) => b.score - a.score).slice(0, kept);
  });
  const { branches } = candidates[0];
  const whole = sum(branches.map((branch) => branch.weight));
  // The branches stand in series, with no way from the last stage of one to the first stage of the next.
  const firsts = branches.map((_, m) => sum(branches.slice(0, m).map(({ stages }) => stages)));
  const rates = branches.flatMap(({ stages, rate }) => new Array<number>(stages).fill(rate));
  const mixture = phasesInSeries(
    rates,
    branches.map(({ weight }, m) => [firsts[m], weight / whole]),
  );
  for (const first of firsts.slice(1)) mixture.S[first - 1][first] = 0;
  const orders = branches.map((branch) => branch.stages).join(' + ');
  const family = branches.length > 1 ? `a mixture of Erlangs with ${orders} stages` : 'an Erlang';
  return { distribution: withMean(mixture, 1), method: `maximum likelihood, as ${family}` };
}
