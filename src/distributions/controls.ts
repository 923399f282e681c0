import type { Params, Path, Problem, VariantParameter } from '#framework';
import { type Arrivals, type KindId, kindOf } from './arrivals';
import { type Distribution, scvOf } from './distribution';

/** The choices of a parameter that takes these kinds, in this order. */
export function variantsOf(ids: readonly KindId[]): VariantParameter['variants'] {
  return Object.fromEntries(
    ids.map((id) => {
      const { label, fields, own } = kindOf(id);
      return [id, { label, fields, own }];
    }),
  );
}

/** The same for a shape that has an `scvAt`, and takes kinds that have no mean of their own. */
export function variantsWithScv(ids: readonly KindId[]): VariantParameter['variants'] {
  const scv = (shape: Params): number | undefined => {
    const times = shape as Distribution | Arrivals<'poisson'>;
    if (kindOf(times.kind).faults?.(times).length) return undefined;
    return times.kind === 'poisson' ? 1 : 'scv' in times ? times.scv : scvOf(times);
  };
  return Object.fromEntries(Object.entries(variantsOf(ids)).map(([id, variant]) => [id, { ...variant, scv }]));
}

/** The kinds whose fields are the times themselves, as a problem states them. */
export const STATED_KINDS = ['uniform', 'discrete'] as const;

export type Stated = Distribution<(typeof STATED_KINDS)[number]>;

/** The distribution of a service time that is otherwise known only by `meanService` and the SCV in the field `scvAt`. */
export function statedService(scvAt: string): VariantParameter {
  return {
    kind: 'variant',
    label: 'Service times',
    help: 'Known by their mean and SCV, uniform between two values, or taken from a table of values and probabilities.',
    optional: true,
    meanAt: 'meanService',
    scvAt,
    variants: variantsOf(STATED_KINDS),
    default: { kind: 'uniform' },
  };
}

export function kendallSymbol(times: Distribution | Arrivals): string {
  return kindOf(times.kind).symbol(times);
}

/** The faults of the parameter at `path`, which its control calls `label`. */
export function problemsOf(path: Path, label: string, times: Distribution | Arrivals): Problem[] {
  return (kindOf(times.kind).faults?.(times) ?? []).map(({ at, message, ...rest }) => ({
    path: [path, ...at].join('.'),
    message: `${label}: ${message}`,
    ...rest,
  }));
}
