import { BandedChain } from '../banded-chain';
import { NotConverged } from '../convergence';
import { exitRates, reversed, type SparseChain } from './chain';

export type Progress = (share: number) => void;

export const METHODS = ['elimination', 'iteration'] as const;
export type Method = (typeof METHODS)[number];

export function stationary(
  chain: SparseChain,
  progress?: Progress,
  _renewal?: number,
): { pi: Float64Array; method: Method } {
  const { size, firstMove, targets, rates } = chain;
  let [down, up] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i]; k < firstMove[i + 1]; k++) {
      down = Math.max(down, i - targets[k]);
      up = Math.max(up, targets[k] - i);
    }
  }
  if (size * down * up < 1e9 && size * (down + up) < 4e7) {
    const band = new BandedChain(size, down, up);
    for (let i = 0; i < size; i++)
      for (let k = firstMove[i]; k < firstMove[i + 1]; k++) band.add(i, targets[k], rates[k]);
    return { pi: band.stationary(progress), method: 'elimination' };
  }
  const [into, exits, pi] = [reversed(chain), exitRates(chain), new Float64Array(size).fill(1 / size)];
  for (let sweep = 0; sweep < 20_000; sweep++) {
    let [change, total] = [0, 0];
    for (let i = 0; i < size; i++) {
      let inflow = 0;
      for (let k = into.firstMove[i]; k < into.firstMove[i + 1]; k++) inflow += pi[into.targets[k]] * into.rates[k];
      const step = inflow / exits[i] - pi[i];
      change += Math.abs(step);
      pi[i] += 0.95 * step;
      total += pi[i];
    }
    if (change < 1e-14 * total) return { pi: pi.map((p) => p / total), method: 'iteration' };
  }
  throw new NotConverged('The long-run distribution');
}
