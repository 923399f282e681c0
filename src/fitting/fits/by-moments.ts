import { phaseTypeOf } from '#distributions/distribution';
import { linspace } from '#math/grid';
import { type PhaseType, phasesInSeries, phaseTypeMoments } from '#math/phase-type';
import type { Shape } from '../statistics';
import { matchThreeMoments } from './three-moments';

export interface Fitted {
  /** With mean 1. */
  distribution: PhaseType;
  /** Completes "Fitted by …". */
  method: string;
}

/** An Erlang of k or of k − 1 stages at one rate, for 1/k ≤ scv ≤ 1/(k − 1). */
function mixedErlang(scv: number, k: number): PhaseType {
  const skip = Math.max((k * scv - Math.sqrt(Math.max(k * (1 + scv) - k * k * scv, 0))) / (1 + scv), 0);
  return phasesInSeries(new Array(k).fill(k - skip), [
    [0, 1 - skip],
    [1, skip],
  ]);
}

/** No distribution of fewer phases has this scv. */
export function fewestPhases(scv: number): number {
  return Math.max(2, Math.ceil(1 / scv - 1e-9));
}

/** More phases lower the number of threads that can be solved, so matching the third moment may add only one. */
export function usualPhases(scv: number): number {
  return fewestPhases(scv) + 1;
}

/** The distribution of at most `mostPhases` phases that matches as many of three moments as can be. */
export function fitByMoments(shape: Shape, maxPhases: number): Fitted {
  const { scv, third } = shape;
  if (maxPhases === 1 || Math.abs(scv - 1) + Math.abs(third - 6) < 1e-9) {
    return { distribution: phaseTypeOf({ kind: 'exponential' }), method: 'the mean, as an exponential' };
  }
  const fewest = fewestPhases(scv);
  if (fewest > maxPhases)
    return { distribution: phaseTypeOf({ kind: 'erlang', stages: maxPhases }), method: 'the mean, as an Erlang' };
  for (let order = fewest; order <= maxPhases; order++) {
    const distribution = matchThreeMoments(shape, order);
    if (distribution) return { distribution, method: 'three moments' };
  }
  if (scv < 1) return { distribution: mixedErlang(scv, fewest), method: 'two moments, as mixed Erlangs' };
  // The third moment cannot be matched, so it moves towards the balanced hyperexponential's until it can.
  const balanced = phaseTypeOf({ kind: 'hyperexponential', scv });
  for (const nearer of linspace(third, phaseTypeMoments(balanced, 3)[2], 50)) {
    const distribution = matchThreeMoments({ scv, third: nearer }, maxPhases);
    if (distribution) return { distribution, method: 'two moments, with the third matched as closely as possible' };
  }
  return { distribution: balanced, method: 'two moments' };
}
