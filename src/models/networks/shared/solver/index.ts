import { UNWATCHED, type Work } from '#framework';
import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import { limitedStations } from '../parameters/capacity';
import { isOpen, mixOf, ratesOf, unitRateOf, visitorsOf } from '../parameters/classes';
import { jobsWaitForMemory, memoryOf } from '../parameters/memory';
import {
  hasQueue,
  isDecomposed,
  loadDependentRates,
  type Matrix,
  type NetworkParams,
  peakRate,
} from '../parameters/network';
import { blockingChain, byChain, chainFault } from './blocking';
import { boundsSolution } from './bounds';
import { byProductForm } from './closed';
import { byDecomposition, decompositionFault } from './decomposition';
import { offeredLoads, saturatingTraffic } from './loads';
import { byFlowEquivalent, memoryChain, memoryFault } from './memory';
import { arrivalFault, requireSupported, serviceFault } from './product-form';
import { type Flows, per, stationSolution, total } from './stations';
import type { SteadyState } from './steady-state';
import { visitsOf } from './traffic';

export type Approach = 'product-form' | 'chain' | 'flow-equivalent' | 'decomposition';

export function approachTo(params: NetworkParams): Approach {
  if (limitedStations(params).length > 0) return 'chain';
  if (isDecomposed(params)) return 'decomposition';
  return jobsWaitForMemory(params) ? 'flow-equivalent' : 'product-form';
}

function methodFault(params: NetworkParams): string | null {
  if (isDecomposed(params)) return decompositionFault(params);
  const approach = approachTo(params);
  if (approach === 'chain') return arrivalFault(params) ?? chainFault(params);
  return arrivalFault(params) ?? serviceFault(params) ?? (approach === 'flow-equivalent' ? memoryFault(params) : null);
}

/** Whether the open network's exact method refuses, where the decomposition would answer. */
export function needsDecomposition(params: NetworkParams): boolean {
  return params.method === 'exact' && methodFault(params) !== null && decompositionFault(params) === null;
}

/** Why the chosen method cannot answer, or null. A chain may yet turn out too large as it is built. */
export function unsolvable(params: NetworkParams): string | null {
  const fault = methodFault(params);
  return fault && needsDecomposition(params)
    ? `${fault} For an approximation, set the method to "decomposition".`
    : fault;
}

export function isApproximate(params: NetworkParams): boolean {
  const approach = approachTo(params);
  const byMethod = params.method === 'approximate' && !params.classes.every(isOpen);
  return approach === 'flow-equivalent' || approach === 'decomposition' || (approach === 'product-form' && byMethod);
}

/** `maxStates` lowers the limit on a chain, for a figure that solves many. */
export function steadyState(params: NetworkParams, visits: Matrix, work: Work, maxStates?: number): SteadyState {
  requireSupported(unsolvable(params));
  switch (approachTo(params)) {
    case 'chain':
      return byChain(params, blockingChain(params, work, maxStates));
    case 'flow-equivalent':
      return byFlowEquivalent(params, visits, memoryChain(params, visits, work, maxStates));
    case 'decomposition':
      return byDecomposition(params, visits);
    default:
      return byProductForm(params, visits, work);
  }
}

/** If all jobs come from outside and none is lost, the traffic equations give the flows, even without product form. */
function openFlows(params: NetworkParams, visits: Matrix): Flows | null {
  const { stations, classes } = params;
  if (sum(mixOf(params)) > 0 || approachTo(params) === 'chain' || stations.some(loadDependentRates)) return null;
  const throughput = ratesOf(params);
  const rates = visits.map((row, k) => row.map((count) => count * throughput[k]));
  const utilization = rates.map((row, k) =>
    row.map((rate, i) => (rate * classes[k].serviceTimes[i]) / peakRate(stations[i])),
  );
  return { throughput, rates, utilization };
}

function maxArrivalRate(params: NetworkParams, visits: Matrix): number | null {
  const atUnitTraffic = { ...params, traffic: 1 };
  if (limitedStations(atUnitTraffic).length === 0) {
    const limit = saturatingTraffic(params, visits) * sum(params.classes.map(unitRateOf));
    return Number.isFinite(limit) ? limit : null;
  }
  const visitors = visitorsOf(atUnitTraffic);
  const canGrow = params.stations.some(
    ({ capacity }, i) => !capacity && visitors[i].some((k) => isOpen(params.classes[k])),
  );
  requireSupported(
    canGrow
      ? 'Some capacities are finite and others are not, so only simulation can find the maximum arrival rate.'
      : null,
  );
  return null;
}

/** The measures of a network of any kind. A figure that has the visits, or the steady state too, passes them in. */
export function solve(
  params: NetworkParams,
  work: Work = UNWATCHED,
  visits: () => Matrix = lazy(() => visitsOf(params)),
  steady: () => SteadyState = lazy(() => steadyState(params, visits(), work)),
) {
  const { stations, classes } = params;
  const flows = lazy(() => openFlows(params, visits()) ?? steady());
  const admitted = (): number[] => steady().admitted ?? steady().throughput;
  // A closed class's jobs think at delays, which is no part of their response time.
  const responding = lazy(() =>
    steady().meanJobs.map(
      (row, k) =>
        sum(row.filter((_, i) => isOpen(classes[k]) || hasQueue(stations[i]))) + (steady().awaitingMemory?.[k] ?? 0),
    ),
  );
  const ofBlocking = (what: 'lossRate' | 'blockedJobs'): number[] =>
    (approachTo(params) === 'chain' && steady()[what]) || stations.map(() => 0);
  const ofMemory = (what: 'awaitingMemory' | 'inMemory'): number[] | undefined =>
    jobsWaitForMemory(params) ? steady()[what] : undefined;
  const scvsOf = (times: 'arrival' | 'service' | 'departure') => () =>
    (isDecomposed(params) && steady().scvs?.[times]) || stations.map(() => null);
  return {
    ...stationSolution(params, flows, steady),
    ...boundsSolution(params, visits),
    totalThroughput: () => sum(flows().throughput),
    throughput: () => flows().throughput,
    meanResponseTime: () => per(sum(responding()), sum(admitted())),
    classResponseTime: () => responding().map((jobs, k) => per(jobs, admitted()[k])),
    cycleTime: () => mixOf(params).map((jobs, k) => (jobs > 0 ? per(jobs, flows().throughput[k]) : null)),
    totalJobs: () => total(steady().meanJobs) + sum(ofMemory('awaitingMemory') ?? []),
    maxArrivalRate: () => maxArrivalRate(params, visits()),
    offeredLoad: () => offeredLoads(params, visits()),
    lossProbability: () => per(sum(ofBlocking('lossRate')), sum(ratesOf(params))),
    lossRate: () => ofBlocking('lossRate'),
    blockedJobs: () => ofBlocking('blockedJobs'),
    memoryUsed: () => memoryOf(params, ofMemory('inMemory') ?? mixOf(params)),
    awaitingMemory: () => sum(ofMemory('awaitingMemory') ?? []),
    stationArrivalScv: scvsOf('arrival'),
    stationServiceScv: scvsOf('service'),
    stationDepartureScv: scvsOf('departure'),
    log10Constant: () => steady().log10Constant ?? null,
  };
}

export type NetworkSolution = ReturnType<typeof solve>;
