import { type ChainParams, instabilityOf, outlineOf, problemsOf } from '#chains';
import type { Problem } from '#framework';

export function validate(params: ChainParams): Problem[] {
  return problemsOf(params);
}

export function instability(params: ChainParams): string | null {
  const reading = outlineOf(params);
  return reading && instabilityOf(reading);
}
