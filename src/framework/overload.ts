import { withCommas } from '#text/with-commas';
import { brief } from './format';
import { Refusal } from './refusal';

/** Rates typed as 0.3 and 3 × 0.1 are equal, though their doubles differ by this much. */
const ROUNDING = 4 * Number.EPSILON;

export function reachesOne(load: number): boolean {
  return load * (1 + ROUNDING) >= 1;
}

/** Why `servers` that each work at rate `mu` cannot keep up with arrivals at rate `lambda`; null if they can. */
export function overload(lambda: number, mu: number, servers: number): string | null {
  const needed = (lambda / mu) * (1 + ROUNDING);
  if (needed < servers) return null;
  return (
    `The utilization would be ${brief(lambda / (servers * mu))}. It must be below 1, or the queue grows without bound. ` +
    `Keep the arrival rate below ${brief(servers * mu, 6)}, or use at least ${brief(Math.floor(needed) + 1)} servers.`
  );
}

/** The same where there can be only one server. `time` names the mean time that each arrival needs of it. */
export function singleServerOverload(lambda: number, mean: number, time: string): string | null {
  if (!reachesOne(lambda * mean)) return null;
  return (
    `The utilization would be ${brief(lambda * mean)}. It must be below 1, or the queue grows without bound. ` +
    `Keep the arrival rate below ${brief(1 / mean, 6)}, or the ${time} below ${brief(1 / lambda, 6)}.`
  );
}

/** For a simulation in which more customers are present than it may keep. */
export function overcrowded(limit: number): Refusal {
  const message = `The simulation passed its limit of ${withCommas(limit)} customers present at once.`;
  return new Refusal('too-large', `${message} Lower the arrival rate, or make the system less extreme.`);
}
