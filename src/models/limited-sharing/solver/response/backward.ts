import { Refusal } from '#framework';
import { addScaled, largest, ones, Sparse } from '#math/dense';
import { sum, wholeNumbers } from '#math/grid';
import { poissonRange, poissonTerms } from '#math/poisson';
import type { Level } from '#math/qbd';
import type { LevelBlocks } from '../chain/levels';
import { uniformRate } from './tagged-chain';

// Makimoto's Eqs. 7 and 8 as the paper states them, for its page: the tail from every starting state at one time x.
// The measures go forward from one starting distribution instead, which serves every x in one pass.

/** The Poisson probability that each truncation leaves out. */
export const NEGLIGIBLE = 1e-16;

/** About a second's worth. */
const MAX_MULTIPLICATIONS = 2e8;

/** `ending` holds the rates of absorption, beside the way down from level 1. */
type Absorbing = Level & { ending?: Float64Array };

export interface Backward {
  /** ν₁. */
  rate: number;
  /** yₙ(x) for n = 1, 2, …, m + 1. */
  y: Float64Array[];
  /** The first entry of P₁ⁿ 1, for n = 0, 1, 2, … */
  left: number[];
}

/** P₁ = I + Q₁/ν₁. Arrivals at the last level are lost. */
function uniformized(chain: Absorbing[], offsets: number[], rate: number): Sparse {
  const P = new Sparse(offsets[chain.length]);
  for (const [k, { down, local, up, ending }] of chain.entries()) {
    const staying = ones(local.rows);
    for (const [shift, block] of [down, local, up].entries()) {
      const to = k + shift - 1;
      addScaled(staying, block.rowSums(), -1 / rate);
      if (!chain[to]) continue;
      for (const [e, value] of block.value.entries())
        P.add(offsets[k] + block.row[e], offsets[to] + block.col[e], value / rate);
    }
    if (ending) addScaled(staying, ending, -1 / rate);
    for (const [i, probability] of staying.entries()) P.add(offsets[k] + i, offsets[k] + i, Math.max(probability, 0));
  }
  return P;
}

/** The tail of the time to absorption, in a chain of the levels 1 … m of `boundary` and then copies of `queueing`. */
export function solveBackward(levels: LevelBlocks, boundary: Absorbing[], queueing: Absorbing, x: number): Backward {
  const rate = uniformRate(levels);
  const arrivals = largest(levels.D1.rowSums()) * x;
  const transitions = ({ down, local, up }: Level): number =>
    down.value.length + local.value.length + up.value.length + local.rows;
  if (
    (sum(boundary.map(transitions)) + (arrivals + 30) * transitions(queueing)) * (rate * x + 30) >
    MAX_MULTIPLICATIONS
  )
    throw new Refusal('too-large', 'This sum is too long to follow here. Lower the time x or the number of threads.');

  // The queue cannot grow by more than the number of arrivals.
  const queue = wholeNumbers(0, poissonRange(arrivals, NEGLIGIBLE).last + 1).map(() => queueing);
  const chain = [...boundary, ...queue];
  const offsets = [0];
  for (const [k, { local }] of chain.entries()) offsets.push(offsets[k] + local.rows);
  const P = uniformized(chain, offsets, rate);

  const y = new Float64Array(P.rows);
  const left: number[] = [];
  let power = ones(P.rows);
  for (const weight of poissonTerms(rate * x, poissonRange(rate * x, NEGLIGIBLE).last + 1)) {
    addScaled(y, power, weight);
    left.push(power[0]);
    power = P.timesColumn(power);
  }
  return { rate, left, y: wholeNumbers(0, boundary.length).map((k) => y.subarray(offsets[k], offsets[k + 1])) };
}
