import type { Path, Problem, VariantParameter } from '#framework';
import { type Arrivals, type KindId, kindOf } from './arrivals';
import type { Distribution } from './distribution';

/** The choices of a parameter that takes these kinds, in this order. */
export function variantsOf(ids: readonly KindId[]): VariantParameter['variants'] {
  return Object.fromEntries(ids.map((id) => [id, { label: kindOf(id).label, fields: kindOf(id).fields }]));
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
