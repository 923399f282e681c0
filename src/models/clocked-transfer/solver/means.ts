import { Refusal } from '#framework';
import { poissonTails } from '#math/poisson';
import { findMinimum } from '#math/roots';
import type { System } from '../parameters';
import { type Chain, solveChain } from './chain';
import { isStable, meanPotentialServices, stablePeriods } from './stability';

export interface MeanDelays {
  prequeue: number;
  queueing: number;
  total: number;
}

/** Eqs. 3.11 to 3.15. */
export function meanDelays({ system, N, a, p, atLeast, held }: Chain): MeanDelays {
  const { lambda, mu, period, overhead } = system;
  const D = poissonTails(meanPotentialServices(system), N + 1);
  // Eq. 3.13 subtracts 1/μ from the time in the primary system, which cancels under a light load. Leaving the event in
  // service out of Eq. 3.11 is equivalent. `waited` is μ times the total waiting between the overhead and the next
  // tick, if the period starts with i events.
  let [area, waited, served] = [0, 0, 0];
  for (let i = 1; i <= N; i++) {
    area += (i < N ? p[i] : atLeast[N]) * (i * overhead + waited / mu);
    served += D[i];
    waited += served;
  }
  const [prequeue, queueing] = [period / 2 + held / lambda, area / a];
  return { prequeue, queueing, total: prequeue + queueing };
}

/** Null where the system is unstable. */
export function delaysAt(system: System): MeanDelays | null {
  return isStable(system) ? meanDelays(solveChain(system)) : null;
}

/** Below this many service times, the overhead's effect on the delay is lost in rounding, and so is the optimum. */
const MIN_OVERHEAD = 1e-16;

/** The period with the least total delay, and that delay. Null if no period is stable. */
export function bestPeriod(system: System): { period: number; delay: number } | null {
  const { lambda, mu, overhead } = system;
  const periods = stablePeriods(system);
  if (!periods) return null;
  // Without overhead, a shorter period is always better, and in the limit the system is M/M/1.
  if (overhead === 0) return { period: 0, delay: lambda / mu / (mu - lambda) };
  if (mu * overhead < MIN_OVERHEAD) {
    throw new Refusal('too-large', 'The best period is beyond double precision at so small an overhead. Set it to 0.');
  }
  // Under a light load the stable periods span many decades, so the search runs on the logarithm of the active time.
  const shortest = Math.max(periods.min - overhead, overhead * Number.EPSILON);
  const periodAt = (x: number): number => overhead + shortest * Math.exp(x);
  const { at, value } = findMinimum(
    (x) => delaysAt({ ...system, period: periodAt(x) })?.total ?? Number.POSITIVE_INFINITY,
    0,
    Math.log(Math.max(periods.max - overhead, shortest) / shortest),
  );
  return Number.isFinite(value) ? { period: periodAt(at), delay: value } : null;
}
