import type { Dense } from '#math/dense';
import { type LongRun, longRun, type Progress, residualOf, type SparseChain } from '#math/sparse-chain';
import type { Space } from '../space/space';
import type { Quantity } from '../system/quantities';

export interface Distribution {
  /** Rising. */
  values: number[];
  probabilities: number[];
  /** The probability of the values after the last. */
  beyond: number;
}

export interface NamedCut {
  name: string;
  /** The furthest value that was kept. */
  at: number;
}

/** `probabilities` and `classes` go by the states of `space`, which for a QBD ends at the first repeating level. */
export interface ChainLongRun extends LongRun {
  kind: 'finite' | 'qbd' | 'cut';
  space: Space;
  R?: Dense;
  cutAt?: NamedCut[];
  residual(): number;
  probabilityOf(state: number[]): number;
  mean(quantity: Quantity): number;
  distribution(variable: number): Distribution;
}

/** The weight of each value of a variable, short of the frontier. */
export function tally(space: Space, weights: Float64Array, variable: number): Map<number, number> {
  const masses = new Map<number, number>();
  for (let i = 0, past = 0; i < space.size; i++) {
    const value = space.valueAt(i, variable);
    if (i === space.frontier[past]) past++;
    else masses.set(value, (masses.get(value) ?? 0) + weights[i]);
  }
  return masses;
}

export function distributionOf(masses: Map<number, number>, beyond = 0): Distribution {
  const values = [...masses.keys()].sort((a, b) => a - b);
  return { values, probabilities: values.map((value) => masses.get(value) ?? 0), beyond };
}

export function longRunOf(space: Space, progress?: Progress, chain: SparseChain = space.chain): ChainLongRun {
  const solved = longRun(chain, { progress });
  const { probabilities } = solved;
  return {
    ...solved,
    kind: 'finite',
    space,
    residual: () => residualOf(chain, probabilities),
    probabilityOf: (state) => probabilities[space.indexOf(state)] ?? 0,
    mean: (quantity) => space.weighted(probabilities, [quantity])[0],
    distribution: (variable) => distributionOf(tally(space, probabilities, variable)),
  };
}
