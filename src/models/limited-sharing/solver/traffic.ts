import { processOf } from '#distributions/arrivals';
import { phaseTypeOf } from '#distributions/distribution';
import type { ArrivalProcess } from '#math/arrival-process';
import { sum } from '#math/grid';
import { recentResults } from '#math/memo';
import { exitRates, type PhaseType, phaseTypeMoments } from '#math/phase-type';
import type { SharingParams } from '../parameters';
import { loadOf } from '../validation';

/** The distribution of a request's service time, with mean 1. */
export interface Service extends PhaseType {
  key: string;
  exits: number[];
  scv: number;
}

/** The solver's view of the parameters. Its unit of time is the mean service time, so the arrival rate is ρ. */
export interface Traffic {
  /** Equal keys mean equal traffic. */
  key: string;
  rho: number;
  arrivals: ArrivalProcess;
  service: Service;
}

/** If every phase has the same exit rate, the time is exponential, and one phase is enough. */
function allAlike(rates: number[]): boolean {
  return rates.every((rate) => Math.abs(rate - rates[0]) <= 8 * Number.EPSILON * rate);
}

const recentServices = recentResults<Service>(8);

function serviceOf(service: SharingParams['service']): Service {
  const key = JSON.stringify(service);
  return recentServices(key, () => {
    const given = phaseTypeOf(service);
    const distribution = allAlike(exitRates(given)) ? phaseTypeOf({ kind: 'exponential' }) : given;
    return { ...distribution, key, exits: exitRates(distribution), scv: phaseTypeMoments(distribution, 2)[1] - 1 };
  });
}

export function trafficOf(params: SharingParams): Traffic {
  const rho = loadOf(params);
  const given = processOf(params.arrivals);
  const { D0, D1 } = allAlike(given.D1.map(sum)) ? processOf({ kind: 'poisson' }) : given;
  const scaled = (matrix: number[][]): number[][] => matrix.map((row) => row.map((rate) => rate * rho));
  const service = serviceOf(params.service);
  const key = `${rho} ${JSON.stringify(params.arrivals)} ${service.key}`;
  return { key, rho, arrivals: { D0: scaled(D0), D1: scaled(D1) }, service };
}

export function isPoisson({ arrivals }: Traffic): boolean {
  return arrivals.D0.length === 1;
}
