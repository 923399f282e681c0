import { dot, fromRows, rescale, rowTimes } from '#math/dense';
import { sum } from '#math/grid';
import { uniformize } from '#math/uniformization';
import type { Service } from '../traffic';

/** Whether the failure rate of the service time is increasing (IFR) or decreasing (DFR). A constant one counts as rising. */
export type Ageing = 'rising' | 'falling' | 'unknown';

const MAX_STEPS = 2000;
const ROUNDING = 1e-14;

/**
 * If the failure rate of the uniformized chain is monotone from step to step, so is that of the distribution, which is
 * a Poisson mixture of it. The chain is followed until it has surely ended, or its phases have settled.
 */
function ageingByStep({ b, S, exits }: Service): Ageing {
  const { P } = uniformize(fromRows(S));
  let [rises, falls] = [false, false];
  let phases: Float64Array = Float64Array.from(b);
  for (let step = 0; step < MAX_STEPS && !(rises && falls); step++) {
    const next = rowTimes(phases, P);
    const left = sum(next);
    rescale(next, 1 / left);
    if (
      left === 0 ||
      next.every((probability, i) => Math.abs(probability - phases[i]) <= ROUNDING * probability + 1e-30)
    ) {
      return falls ? 'falling' : 'rising';
    }
    const change = dot(next, exits) / dot(phases, exits);
    rises ||= change > 1 + ROUNDING;
    falls ||= change < 1 - ROUNDING;
    phases = next;
  }
  return 'unknown';
}

export function ageingOf(service: Service): Ageing {
  // With two phases the failure rate follows one autonomous equation, and so cannot turn.
  if (service.b.length <= 2) return service.scv > 1 ? 'falling' : 'rising';
  const mixture = service.S.every((row, i) => row.every((rate, j) => i === j || rate === 0));
  return mixture ? 'falling' : ageingByStep(service);
}
