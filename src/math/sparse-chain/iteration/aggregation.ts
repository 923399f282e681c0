import { rescale } from '../../dense';
import { sum } from '../../grid';
import { ChainWriter, exitRates, type SparseChain } from '../chain';
import { Balance } from './balance';

/** No probability is allowed below this, so that the aggregated chain stays irreducible. */
export const MIN_WEIGHT = 1e-280;

/** The aggregated chain. Its states are blocks of states, weighted within each block by the current estimate. */
interface Coarse {
  chain: SparseChain;
  blockOf: Int32Array;
  masses: Float64Array;
}

/** Puts each state in the block of its likeliest successor, so that a rare transition never holds a block together. */
function blocksOf({ size, firstMove, targets, rates }: SparseChain): [blockOf: Int32Array, count: number] {
  const likeliest = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    let most = 0;
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
      if (rates[k] <= most || targets[k] === i) continue;
      most = rates[k];
      likeliest[i] = targets[k];
    }
  }
  const [UNSEEN, ON_PATH] = [-1, -2];
  const blockOf = new Int32Array(size).fill(UNSEEN);
  let count = 0;
  for (let i = 0; i < size; i++) {
    let end = i;
    for (; blockOf[end] === UNSEEN; end = likeliest[end]) blockOf[end] = ON_PATH;
    const block = blockOf[end] === ON_PATH ? count++ : blockOf[end];
    for (let state = i; blockOf[state] === ON_PATH; state = likeliest[state]) blockOf[state] = block;
  }
  return [blockOf, count];
}

/** Null if all states fall into one block. */
function coarsen(fine: SparseChain, pi: Float64Array): Coarse | null {
  const { size, firstMove, targets, rates } = fine;
  const [blockOf, count] = blocksOf(fine);
  if (count === 1) return null;
  const [head, next, masses] = [new Int32Array(count).fill(-1), new Int32Array(size), new Float64Array(count)];
  for (let i = size - 1; i >= 0; i--) {
    next[i] = head[blockOf[i]];
    head[blockOf[i]] = i;
    masses[blockOf[i]] += pi[i];
  }
  const [writer, flows, met] = [new ChainWriter(), new Float64Array(count), new Int32Array(count)];
  for (let block = 0; block < count; block++) {
    let found = 0;
    for (let i = head[block]; i >= 0; i = next[i]) {
      const probability = pi[i] / masses[block];
      for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
        const other = blockOf[targets[k]];
        if (other === block) continue;
        if (flows[other] === 0) met[found++] = other;
        flows[other] += Math.max(probability * rates[k], MIN_WEIGHT);
      }
    }
    for (let m = 0; m < found; m++) {
      writer.add(met[m], flows[met[m]]);
      flows[met[m]] = 0;
    }
    writer.endState();
  }
  return { chain: writer.finish(), blockOf, masses };
}

/**
 * The largest imbalance, in probability, over all levels of aggregation. A nearly decomposable chain can have a tiny
 * residual although each of its parts has the wrong probability. The aggregated chains reveal that error.
 */
export function imbalanceOfBlocks(fine: SparseChain, pi: Float64Array): number {
  const coarse = coarsen(fine, pi);
  if (!coarse) return 0;
  const { chain, masses } = coarse;
  const [exits, inflows] = [exitRates(chain), new Float64Array(chain.size)];
  for (let i = 0; i < chain.size; i++) {
    for (let k = chain.firstMove[i]; k < chain.firstMove[i + 1]; k++)
      inflows[chain.targets[k]] += masses[i] * chain.rates[k];
  }
  const imbalance = sum(masses.map((mass, i) => Math.min(Math.abs(inflows[i] / exits[i] - mass), 1)));
  return Math.max(imbalance, imbalanceOfBlocks(chain, masses));
}

/**
 * One cycle of Horton and Leutenegger's multilevel aggregation. It rescales each block of `pi` to the probability that
 * the aggregated chain gives it.
 */
export function aggregationCycle(fine: SparseChain, pi: Float64Array): void {
  const coarse = coarsen(fine, pi);
  if (!coarse) return;
  const { chain, blockOf, masses } = coarse;
  const exits = exitRates(chain);
  const balance = new Balance(chain, exits);
  const probabilities = masses.slice();
  const smooth = (): void => {
    const flows = probabilities.map((probability, i) => probability * exits[i]);
    for (let sweep = 0; sweep < 3; sweep++) balance.smooth(flows);
    probabilities.set(probabilitiesOf(flows, exits));
  };
  smooth();
  aggregationCycle(chain, probabilities);
  smooth();
  for (let i = 0; i < pi.length; i++)
    pi[i] = Math.max((pi[i] / masses[blockOf[i]]) * probabilities[blockOf[i]], MIN_WEIGHT);
}

export function probabilitiesOf(flows: Float64Array, exits: Float64Array): Float64Array {
  const pi = new Float64Array(flows.length);
  for (let i = 0; i < pi.length; i++) pi[i] = flows[i] / exits[i];
  rescale(pi, 1 / sum(pi));
  for (let i = 0; i < pi.length; i++) pi[i] = Math.max(pi[i], MIN_WEIGHT);
  return pi;
}
