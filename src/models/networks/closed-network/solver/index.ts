import { Refusal, type Work } from '../../../../framework';
import { sum } from '../../../../math/grid';
import { lazy } from '../../../../math/memo';
import { productFormFault, requireProductForm } from '../../shared/product-form';
import { per, stationSolution } from '../../shared/station-solution';
import { hasQueue, type Matrix, namesOf, serversOf } from '../../shared/stations';
import { visitRatios } from '../../shared/traffic';
import { type ClosedParams, type Method, memoryOf, mixOf, routingOf } from '../parameters';
import { visitedBy } from '../validation';
import { convolution } from './convolution';
import { mva } from './mva';
import type { Equilibrium, Network } from './network';
import { schweitzer } from './schweitzer';

const METHODS: Record<Method, (network: Network, work: Work) => Equilibrium> = {
  convolution,
  mva,
  approximate: schweitzer,
};

/** Below this, a throughput times a number of visits could overflow. */
const LEAST_DEMAND = 1e-150;

export function visitsOf({ classes }: ClosedParams): Matrix {
  return classes.map((jobClass) => jobClass.visits ?? visitRatios(routingOf(jobClass)));
}

export function closedFault(params: ClosedParams): string | null {
  const visited = params.classes.map(visitedBy);
  return productFormFault(params, (k, i) => params.classes[k].population > 0 && visited[k].includes(i));
}

export function networkOf(params: ClosedParams, visits: Matrix = visitsOf(params)): Network {
  const populations = mixOf(params);
  const demands = visits.map((row, k) => row.map((count, i) => count * params.classes[k].serviceTimes[i]));
  const tiny = demands.findIndex((row, k) => populations[k] > 0 && Math.max(...row) < LEAST_DEMAND);
  if (tiny >= 0) {
    const name = namesOf(params).classes[tiny];
    throw new Refusal('too-large', `A cycle of ${name} takes under 1e-150. Raise its service times or its visits.`);
  }
  return { populations, demands, servers: params.stations.map(serversOf) };
}

export function solve(params: ClosedParams, work: Work) {
  const visits = lazy(() => visitsOf(params));
  const equilibrium = lazy(() => {
    requireProductForm(closedFault(params));
    return METHODS[params.method](networkOf(params, visits()), work);
  });
  const throughput = (): number[] => equilibrium().throughput;
  const rates = lazy(() => visits().map((row, k) => row.map((count) => count * throughput()[k])));
  const atStations = stationSolution(params, rates, () => equilibrium().stretch);
  const queued = (): number[] =>
    atStations.meanJobs().map((row) => sum(row.filter((_, i) => hasQueue(params.stations[i]))));
  return {
    ...atStations,
    totalThroughput: () => sum(throughput()),
    meanResponseTime: () => per(sum(queued()), sum(throughput())),
    memoryUsed: () => memoryOf(params, mixOf(params)),
    log10Constant: () => equilibrium().log10Constant,
    throughput,
    classResponseTime: () => queued().map((jobs, k) => per(jobs, throughput()[k])),
    cycleTime: () => mixOf(params).map((jobs, k) => per(jobs, throughput()[k])),
  };
}

export type ClosedSolution = ReturnType<typeof solve>;
