import { brief, LARGEST } from '#framework';
import { sum } from '#math/grid';
import type { MatrixFault } from '#math/phase-type';
import { pickWeighted } from '#simulation/variates';
import { atomicMoments } from '../atoms';
import type { Atom, DistributionKind } from '../kind';
import { atomicTransforms } from '../transforms/atoms';

type Table = { values: number[]; probabilities: number[] };

const MAX_VALUES = 50;
/** Probabilities that were rounded to three decimals, as 0.333 is, are scaled to add up. */
const SUM_TOLERANCE = 0.0015;

function averageOver({ values, probabilities }: Table, of: (value: number) => number): number {
  return sum(values.map((value, i) => probabilities[i] * of(value))) / sum(probabilities);
}

const meanOf = (table: Table): number => averageOver(table, (value) => value);

/** The distinct values that occur, in order, scaled to mean 1. */
function atomsOf(table: Table): Atom[] {
  const mean = meanOf(table);
  return [...new Set(table.values)]
    .sort((a, b) => a - b)
    .map((value) => ({ at: value / mean, probability: averageOver(table, (other) => Number(other === value)) }))
    .filter(({ probability }) => probability > 0);
}

/** The fault of a table whose probabilities do not add up to 1. */
export function sumFaults({ probabilities }: Table): MatrixFault[] {
  const total = sum(probabilities);
  return Math.abs(total - 1) > SUM_TOLERANCE
    ? [{ at: [], message: `the probabilities add up to ${brief(total, 6)}. Make them add up to 1.` }]
    : [];
}

export const discrete: DistributionKind<Table, 'partialMoments'> = {
  label: 'Table of values',
  fields: {
    values: {
      kind: 'vector',
      label: 'Value',
      entry: { min: 0, max: LARGEST, dimension: 'time', slider: { min: 0, max: 3 } },
      limit: MAX_VALUES,
      default: [0.5, 1, 2],
    },
    probabilities: {
      kind: 'vector',
      label: 'Probability',
      entry: { min: 0, max: 1, slider: { min: 0, max: 1 } },
      limit: MAX_VALUES,
      default: [0.5, 0.25, 0.25],
      // None can change alone.
      varying: { offered: () => [] },
    },
  },
  symbol: (table) => (atomsOf(table).length === 1 ? 'D' : 'G'),
  faults(table) {
    const faults = sumFaults(table);
    return faults.length > 0 || meanOf(table) > 0
      ? faults
      : [{ at: [], message: 'every value that occurs is 0. Give one a length.' }];
  },
  own(table) {
    const scv = sum(atomsOf(table).map(({ at, probability }) => probability * (at - 1) ** 2));
    return { mean: meanOf(table), scv: atomsOf(table).length === 1 ? 0 : scv };
  },
  moment: (table, power) => sum(atomsOf(table).map(({ at, probability }) => probability * at ** power)),
  sampler(table, random) {
    const atoms = atomsOf(table);
    const weights = atoms.map(({ probability }) => probability);
    return () => atoms[Math.max(pickWeighted(random, weights), 0)].at;
  },
  transforms: (table) => atomicTransforms(atomsOf(table)),
  partialMoments: (table) => atomicMoments(atomsOf(table)),
};
