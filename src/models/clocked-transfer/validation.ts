import { brief } from '#framework';
import type { ClockedParams, System } from './parameters';
import { capacityPerPeriod, isStable, stablePeriods } from './solver/stability';

/** Enough digits to tell a limit from the value that breaks it, and from the limit on the other side. */
function digitsToTell(limit: number, other: number): number {
  const distance = Math.abs(limit - other) / limit;
  return distance > 1e-12 ? Math.max(4, 2 - Math.floor(Math.log10(distance))) : 4;
}

function cure(system: System): string {
  const { lambda, period } = system;
  const periods = stablePeriods(system);
  const maxRate = capacityPerPeriod(system) / period;
  const lowerRate = maxRate > 0 ? `lower the arrival rate below ${brief(maxRate, digitsToTell(maxRate, lambda))}` : '';
  if (!periods) {
    const others = lambda < system.mu ? 'enlarge the buffer and then choose a new period' : 'raise the service rate';
    return `No clock period is stable at this traffic intensity: ${lowerRate || 'lower the arrival rate and lengthen the period'}, or ${others}.`;
  }
  const { min, max } = periods;
  const digits = Math.max(digitsToTell(max, min), digitsToTell(period, min), digitsToTell(period, max));
  const range = `Choose a clock period between ${brief(min, digits)} and ${brief(max, digits)}`;
  return lowerRate ? `${range}, or ${lowerRate}.` : `${range}.`;
}

export function instability(system: ClockedParams): string | null {
  if (isStable(system)) return null;
  const { lambda, period, overhead } = system;
  if (period <= overhead) return `The overhead fills the whole clock period, so nothing is served. ${cure(system)}`;
  const [brought, cleared] = [lambda * period, capacityPerPeriod(system)];
  const digits = digitsToTell(brought, cleared);
  return (
    `A period brings λT = ${brief(brought, digits)} events on average. For stability, that must be fewer than the ` +
    `${brief(cleared, digits)} that a full primary system serves in one period. ${cure(system)}`
  );
}
