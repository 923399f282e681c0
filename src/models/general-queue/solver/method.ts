import { phaseTypeOf } from '#distributions/distribution';
import { Refusal } from '#framework';
import type { PhaseType } from '#math/phase-type';
import { isDeterministic, isDiscrete, isExponential, isGamma, isPlain, type Queue, type Time } from '../queue';

/** The most phases of the two times together in PH/PH/1. */
const MAX_PHASES = 120;
/** The most servers for the methods that take a quadrature or a convolution for each. */
const MAX_SERVERS = 1000;

/** How the distribution of the wait is found, for the shapes that the queue has. */
export type Method =
  'deterministic' | 'pollaczek-khinchine' | 'takacs' | 'franx' | 'phase-type' | 'embedded-chain' | 'birth-death';

/** The number of phases of a phase-type time; otherwise Infinity. */
function orderOf(time: Time): number {
  const { shape } = time;
  if (shape.kind === 'ph') return shape.b.length;
  if (shape.kind === 'hyperexponential') return 2;
  const stages = Math.round(1 / time.scv);
  return isGamma(time) && Math.abs(stages * time.scv - 1) < 1e-12 ? stages : Infinity;
}

/** For a time of finite order. */
export function phasesOf(time: Time): PhaseType {
  const { shape } = time;
  return phaseTypeOf(
    shape.kind === 'ph' || shape.kind === 'hyperexponential' ? shape : { kind: 'erlang', stages: orderOf(time) },
  );
}

export function methodOf(queue: Queue): Method | undefined {
  const { c, K, interarrival, service, batch, setup, vacation, outages } = queue;
  const poisson = isExponential(interarrival);
  if (K < Infinity) {
    if (!poisson || batch || setup || vacation) return undefined;
    // Where nobody waits, only the mean of the service time matters.
    if (K === c) return 'birth-death';
    if (outages) return undefined;
    return c === 1 ? 'embedded-chain' : isExponential(service) ? 'birth-death' : undefined;
  }
  if (poisson && c === 1) return setup && vacation ? undefined : 'pollaczek-khinchine';
  if (!isPlain(queue) || outages) return undefined;
  if (isDeterministic(queue)) return 'deterministic';
  if (isExponential(service)) return isGamma(interarrival) || c <= MAX_SERVERS ? 'takacs' : undefined;
  if (poisson && service.scv === 0) return 'franx';
  return c === 1 && orderOf(interarrival) + orderOf(service) <= MAX_PHASES ? 'phase-type' : undefined;
}

export function hasShapes({ interarrival, service }: Queue): boolean {
  return interarrival.known && service.known;
}

/** Whether there is an exact mean wait if both times are gamma. */
export function hasGammaWait(queue: Queue): boolean {
  const { c, interarrival, service, outages } = queue;
  return isPlain(queue) && !outages && isGamma(interarrival) && isGamma(service) && (c === 1 || service.scv === 1);
}

/** The means are exact where two moments determine them, and where the shapes are known and have a method. */
export function isExact(queue: Queue): boolean {
  const method = methodOf(queue);
  if (method === 'pollaczek-khinchine' || method === 'birth-death') return true;
  return hasShapes(queue) && (method !== undefined || hasGammaWait(queue));
}

/** Whether the means have a value at all, exact or approximate. */
export function hasMeans(queue: Queue): boolean {
  return isPlain(queue) || methodOf(queue) !== undefined;
}

/** Why a queue has no means. */
export function unsolved({ c, K, interarrival, batch, setup, vacation, outages }: Queue): Refusal {
  const simulate = (reason: string, cure: string): Refusal =>
    new Refusal('unsupported', `${reason} Simulate this system, or ${cure}.`);
  const added = batch ? 'batches' : setup ? 'set-up times' : vacation ? 'vacations' : outages && 'breakdowns';
  if (K < Infinity && added)
    return simulate(`There is no formula here for a finite capacity together with ${added}.`, 'remove one of the two');
  const subject = K < Infinity ? 'A finite capacity is' : `Queues with ${added} are`;
  if (!isExponential(interarrival))
    return simulate(`${subject} solved only for Poisson arrivals.`, 'make the interarrival times exponential');
  if (c > 1 && K < Infinity)
    return simulate(
      'With several servers, a finite capacity is solved only for exponential service.',
      'use one server',
    );
  if (c > 1) return simulate(`${subject} solved only for one server.`, 'use one server');
  return simulate('There is no formula here for set-up times together with vacations.', 'remove one of the two');
}

/** Why there is no formula for the tail of the wait, if there is none. */
export function withoutTail(queue: Queue): Refusal | undefined {
  const { c, K, service, batch } = queue;
  const method = methodOf(queue);
  const simulate = (reason: string): Refusal => new Refusal('unsupported', `${reason} Simulate it.`);
  if (!hasMeans(queue)) return unsolved(queue);
  if (!method || (method === 'franx' && c > MAX_SERVERS))
    return simulate(
      `The distribution of the time in queue is exact for M/G/1, for G/M/c and M/D/c with up to ${MAX_SERVERS} servers, and for PH/PH/1 with up to ${MAX_PHASES} phases. This queue is none of those.`,
    );
  if (method === 'embedded-chain' && !isExponential(service) && K > c)
    return simulate(
      'With a finite capacity, the distribution of the time in queue is solved only for exponential service.',
    );
  return batch && isDiscrete(service)
    ? simulate(
        'With batches, the distribution of the time in queue is solved only for service times that have a density.',
      )
    : undefined;
}

export function hasTail(queue: Queue): boolean {
  return withoutTail(queue) === undefined;
}
