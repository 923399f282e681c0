import { kindOf } from '#distributions/arrivals';
import { kendallSymbol } from '#distributions/controls';
import { type Distribution, scvOf } from '#distributions/distribution';
import { countOf } from '#framework';
import { listed } from '#text/with-commas';
import { type Batch, batchMoments, batchProblems } from './batches';
import type { Delay, GeneralParams, Outages } from './parameters';

export interface Time {
  mean: number;
  scv: number;
  /** Constant, exponential and Erlang times are all gamma here, as is a time that has only an SCV. */
  shape: Distribution;
  /** The parameters fix the shape: it was given, or the SCV is 0 or 1. */
  known: boolean;
}

/** The system that the parameters describe. An addition that changes nothing, as a set-up of length 0, is left out. */
export interface Queue {
  lambda: number;
  c: number;
  K: number;
  interarrival: Time;
  service: Time;
  batch?: Batch;
  setup?: Delay;
  vacation?: Delay;
  outages?: Outages;
  /** E[X] and E[X(X − 1)] of the batch size. */
  size: { mean: number; pairs: number };
  availability: number;
  /** The time from the start of a service to its end, repairs included. */
  effective: { mean: number; scv: number };
  /** The offered load, in servers. */
  offered: number;
}

function gammaScvOf(shape: Distribution): number | undefined {
  if (shape.kind === 'gamma') return shape.scv;
  if (shape.kind === 'erlang') return 1 / shape.stages;
  if (kendallSymbol(shape) === 'D') return 0;
  const onePhase =
    (shape.kind === 'hyperexponential' && shape.scv === 1) || (shape.kind === 'ph' && shape.b.length === 1);
  return shape.kind === 'exponential' || onePhase ? 1 : undefined;
}

function timeOf(mean: number, scv: number, given: GeneralParams['arrivals']): Time {
  const gamma = (value: number, known: boolean): Time => ({
    mean,
    scv: value,
    shape: { kind: 'gamma', scv: value },
    known,
  });
  // The page describes a scenario while one of its fields has a fault, too.
  if (!given || kindOf(given.kind).faults?.(given).length) return gamma(scv, scv === 0 || scv === 1);
  if (given.kind === 'poisson') return gamma(1, true);
  const asGamma = gammaScvOf(given);
  if (asGamma !== undefined) return gamma(asGamma, true);
  const own = 'scv' in given ? given.scv : kindOf(given.kind).own?.(given).scv;
  return { mean, scv: own ?? scvOf(given), shape: given, known: true };
}

export function queueOf(params: GeneralParams): Queue {
  const { lambda, meanService } = params;
  const service = timeOf(meanService, params.serviceScv, params.service);
  const size = batchMoments(batchProblems(params.batch).length === 0 ? params.batch : undefined);
  const outages = params.outages?.meanRepair ? params.outages : undefined;
  const { meanUp = 1, meanRepair = 0, scv = 0 } = outages ?? {};
  const availability = meanUp / (meanUp + meanRepair);
  const effective = {
    mean: meanService / availability,
    scv: service.scv + ((1 + scv) * availability * meanRepair ** 2) / ((meanUp + meanRepair) * meanService),
  };
  return {
    lambda,
    c: params.servers,
    K: countOf(params.capacity),
    interarrival: timeOf(1 / lambda, params.arrivalScv, params.arrivals),
    service,
    batch: size.pairs > 0 ? params.batch : undefined,
    setup: params.setup?.mean ? params.setup : undefined,
    vacation: params.vacation?.mean ? params.vacation : undefined,
    outages,
    size,
    availability,
    effective,
    offered: lambda * size.mean * effective.mean,
  };
}

/** The offered load per server. It is the utilization unless arrivals are blocked. */
export function loadOf({ offered, c }: Queue): number {
  return offered / c;
}

/** The arrival rate at which that load is 1. */
export function fullRate({ c, size, effective }: Queue): number {
  return c / (size.mean * effective.mean);
}

export function isGamma({ shape }: Time): boolean {
  return shape.kind === 'gamma';
}

/** A table of values may have an SCV of 1 too. */
export function isExponential(time: Time): boolean {
  return isGamma(time) && time.scv === 1;
}

/** It takes only some values, each with a probability of its own. */
export function isDiscrete({ shape, scv }: Time): boolean {
  return scv === 0 || shape.kind === 'discrete';
}

/** G/G/c, in which any breakdowns only lengthen the service times. */
export function isPlain({ K, batch, setup, vacation }: Queue): boolean {
  return K === Infinity && !batch && !setup && !vacation;
}

/** D/D/c. */
export function isDeterministic(queue: Queue): boolean {
  return isPlain(queue) && queue.interarrival.scv === 0 && queue.effective.scv === 0;
}

/** Kendall's notation, and the server's interruptions in words. */
export function kendallName(params: GeneralParams): string {
  const { interarrival, service, c, K, batch, setup, vacation, outages } = queueOf(params);
  const symbol = (time: Time, given: GeneralParams['arrivals']): string =>
    kendallSymbol(given && time.scv !== 0 && !isExponential(time) ? given : time.shape);
  const parts = [symbol(interarrival, params.arrivals) + (batch ? 'ˣ' : ''), symbol(service, params.service), c];
  const added = [setup && 'set-up times', vacation && 'vacations', outages && 'breakdowns'].filter(Boolean) as string[];
  return [...parts, ...(K < Infinity ? [K] : [])].join('/') + (added.length > 0 ? ` with ${listed(added)}` : '');
}

/** A rough length of the wait of those who wait, for the range of an axis or a slider, and to start a search. */
export function typicalWait(queue: Queue): number {
  const { c, K, interarrival, effective, size, setup, vacation } = queue;
  const variation = Math.max((interarrival.scv * size.mean + effective.scv + size.pairs / size.mean) / 2, 0.25);
  const ahead = Math.min(variation / Math.max(1 - loadOf(queue), 1e-12), (K - c) / 3 + variation);
  return (ahead * effective.mean) / c + (setup?.mean ?? 0) + (vacation?.mean ?? 0);
}
