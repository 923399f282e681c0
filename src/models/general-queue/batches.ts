import { discrete, sumFaults } from '#distributions/kinds/discrete';
import { count, type Problem, ratio, type VariantParameter } from '#framework';
import { sum } from '#math/grid';

/** The number of customers that arrive together. */
export type Batch =
  | { kind: 'constant'; size: number }
  | { kind: 'geometric'; mean: number }
  | { kind: 'discrete'; values: number[]; probabilities: number[] };

const MAX_SIZE = 10_000;
const SIZES = { min: 1, max: 10 };

export const batch: VariantParameter = {
  kind: 'variant',
  label: 'Batch sizes',
  help: 'Customers may arrive several at a time, and are still served one at a time. The arrival rate then counts batches.',
  optional: true,
  advanced: true,
  absent: 'One at a time',
  variants: {
    constant: {
      label: 'Constant',
      fields: { size: count({ label: 'Size', symbol: 'X', default: 2, limit: MAX_SIZE, slider: SIZES }) },
    },
    geometric: {
      label: 'Geometric',
      fields: {
        mean: ratio({
          label: 'Mean size',
          symbol: 'E[X]',
          help: 'The size is geometric on 1, 2, 3, …',
          default: 2,
          min: 1,
          limit: MAX_SIZE,
          slider: SIZES,
        }),
      },
    },
    discrete: {
      label: discrete.label,
      fields: {
        values: {
          kind: 'vector',
          label: 'Size',
          entry: { min: 1, max: MAX_SIZE, integer: true, slider: SIZES },
          limit: 50,
          default: [1, 2, 3],
        },
        probabilities: discrete.fields.probabilities,
      },
    },
  },
  default: { kind: 'constant' },
};

export function batchProblems(given?: Batch): Problem[] {
  const faults = given?.kind === 'discrete' ? sumFaults(given) : [];
  return faults.map(({ message }) => ({ path: 'batch', message: `${batch.label}: ${message}` }));
}

/** Each size with its probability. */
export function sizesOf(given: Exclude<Batch, { kind: 'geometric' }>): { size: number; probability: number }[] {
  if (given.kind === 'constant') return [{ size: given.size, probability: 1 }];
  const whole = sum(given.probabilities);
  return given.values.map((size, i) => ({ size, probability: given.probabilities[i] / whole }));
}

/** E[X] and E[X(X − 1)]. */
export function batchMoments(given?: Batch): { mean: number; pairs: number } {
  if (!given) return { mean: 1, pairs: 0 };
  if (given.kind === 'geometric') return { mean: given.mean, pairs: 2 * given.mean * (given.mean - 1) };
  const sizes = sizesOf(given);
  return {
    mean: sum(sizes.map(({ size, probability }) => probability * size)),
    pairs: sum(sizes.map(({ size, probability }) => probability * size * (size - 1))),
  };
}
