import { Refusal, type Work } from '#framework';
import { mixOf, ratesOf } from '../../parameters/classes';
import { closedMethodOf, type Matrix, type Method, type NetworkParams, namesOf } from '../../parameters/network';
import { openWork } from '../loads';
import type { SteadyState } from '../steady-state';
import { demandsOf, visitsOf } from '../traffic';
import { convolution } from './convolution';
import { MAX_VECTORS, stepsOf, sweepsToJoin } from './cost';
import { latticeSize } from './lattice';
import { mva } from './mva';
import { type Equilibria, type Equilibrium, type Network, reduce } from './reduction';
import { schweitzer } from './schweitzer';

/** Each solves a product-form network at some mixes, none larger than its populations. */
export const METHODS: Record<Method, (network: Network, work: Work, mixes: number[][]) => Equilibria> = {
  convolution,
  mva,
  approximate: schweitzer,
};

/** Below this, a throughput times a number of visits could overflow. */
const MIN_DEMAND = 1e-150;
/** Figures and the working do optional extra work only within this many steps: about a tenth of a second. */
const EASY_STEPS = 3e7;

export function networkOf(params: NetworkParams, visits: Matrix = visitsOf(params)): Network {
  const populations = mixOf(params);
  const demands = demandsOf(params, visits);
  const tiny = demands.findIndex((row, k) => populations[k] > 0 && Math.max(...row) < MIN_DEMAND);
  if (tiny >= 0) {
    const name = namesOf(params).classes[tiny];
    throw new Refusal(
      'too-large',
      `A cycle of ${name} takes under 1e-150. Raise its service times or its visit ratios.`,
    );
  }
  return { populations, demands, stations: params.stations, openWork: openWork(params, demands) };
}

/** Whether the constants of every mix up to its populations come cheaply, even this many times over. */
export function isCheap(network: Network, times = 1): boolean {
  const { populations } = network;
  const sweeps = sweepsToJoin(reduce(network).queues) + 1;
  return latticeSize(populations) <= MAX_VECTORS && times * stepsOf(populations, sweeps) <= EASY_STEPS;
}

/** The flows, the mean numbers by Little's law, and the utilizations by the utilization law. */
export function steadyStateOf(params: NetworkParams, visits: Matrix, found: Equilibrium): SteadyState {
  const throughput = ratesOf(params).map((rate, k) => rate + found.throughput[k]);
  const rates = visits.map((row, k) => row.map((count) => count * throughput[k]));
  const timesWork = (factors: Matrix): Matrix =>
    rates.map((row, k) => row.map((rate, i) => rate * (params.classes[k].serviceTimes[i] * factors[k][i])));
  return { throughput, rates, utilization: timesWork(found.perWork), meanJobs: timesWork(found.slowdown) };
}

export function byProductForm(params: NetworkParams, visits: Matrix, work: Work): SteadyState {
  const network = networkOf(params, visits);
  const { at, log10Constant } = METHODS[closedMethodOf(params)](network, work, [network.populations]);
  return { ...steadyStateOf(params, visits, at(network.populations)), log10Constant };
}
