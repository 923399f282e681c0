import type { Model, NumberRule, Params, Path } from '#framework';
import { declarationAt } from './declaration-at';
import { numberFault } from './number-text';
import { valueAt, withValue } from './paths';
import { withoutRoundingError } from './units';

/** The ways to state how much a time varies. Each is (SCV × mean^`meanPower`)^`power`. */
export const SPREADS = {
  scv: { label: 'SCV', meanPower: 0, power: 1 },
  cv: { label: 'CV', meanPower: 0, power: 0.5 },
  deviation: { label: 'Standard deviation', meanPower: 2, power: 0.5 },
  variance: { label: 'Variance', meanPower: 2, power: 1 },
};

export type Spread = keyof typeof SPREADS;

export function fromScv(spread: Spread, scv: number, mean: number): number {
  const { meanPower, power } = SPREADS[spread];
  return Number(((scv * mean ** meanPower) ** power).toPrecision(13));
}

export function toScv(spread: Spread, value: number, mean: number): number {
  const { meanPower, power } = SPREADS[spread];
  return withoutRoundingError(value ** (1 / power) / mean ** meanPower);
}

/** An SCV's rule, for the same values stated in another way. */
export function spreadRule(spread: Spread, { min, max, limit, slider }: NumberRule, mean: number): NumberRule {
  const shown = (scv: number): number => fromScv(spread, scv, mean);
  return {
    min: shown(min),
    max: shown(max),
    ...(limit !== undefined && { limit: shown(limit) }),
    ...(SPREADS[spread].meanPower > 0 && { dimension: 'time', squared: spread === 'variance' }),
    slider: { ...slider, min: shown(slider.min), max: shown(slider.max) },
  };
}

/** The mean of the time whose SCV is at `path`. Undefined if that is no SCV, or the time's mean is 0. */
export function meanBehind(model: Model, params: Params, path: Path): number | undefined {
  const keys = path.split('.');
  for (const [i] of keys.entries()) {
    const { meanAt, kind } = declarationAt(model, params, keys.slice(0, i + 1).join('.')) ?? {};
    if (!meanAt) continue;
    if (kind === 'variant' && keys[i + 1] !== 'scv') return undefined;
    const meanPath = [...keys.slice(0, i), meanAt, ...(kind === 'variant' ? [] : keys.slice(i + 1))].join('.');
    const [declared, value] = [declarationAt(model, params, meanPath), valueAt(params, meanPath) as number];
    const mean = declared?.kind === 'number' && declared.dimension === 'rate' ? 1 / value : value;
    return mean > 0 && mean < Number.POSITIVE_INFINITY ? mean : undefined;
  }
}

/** The parameters after an edit, with each of these standard deviations and variances as it was, though its mean moved. */
export function withSpreadsHeld(model: Model, before: Params, after: Params, held: [Path, Spread][]): Params {
  return held.reduce((result, [path, spread]) => {
    const [old, present] = [before, after].map((params) => meanBehind(model, params, path));
    const [rule, scv] = [declarationAt(model, after, path), valueAt(after, path)];
    if (!old || !present || old === present || typeof scv !== 'number' || rule?.kind !== 'number') return result;
    const moved = toScv(spread, fromScv(spread, scv, old), present);
    return SPREADS[spread].meanPower === 0 || numberFault(rule, moved, '') ? result : withValue(result, path, moved);
  }, after);
}
