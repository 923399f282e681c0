import { Refusal, type Work } from '#framework';
import { sum } from '#math/grid';
import { exploreChain, longRun } from '#math/sparse-chain';
import { withCommas } from '#text/with-commas';
import { mixOf, ratesOf, routeOf, visitedBy, withMix } from '../../parameters/classes';
import { fits, isResident, memoryOf, residentMix } from '../../parameters/memory';
import { closedMethodOf, hasQueue, type Matrix, type NetworkParams, namesOf } from '../../parameters/network';
import { METHODS, networkOf, steadyStateOf } from '../closed';
import { latticeSize } from '../closed/lattice';
import { type SteadyState, zeros } from '../steady-state';
import { arrive, depart, type MemoryState } from './admission';

// The flow-equivalent service centre (Chandy, Herzog and Woo). For each mix of jobs in memory, the stations with queues
// are assumed to complete jobs at their steady-state rates for that mix. What remains is a small Markov chain.

const MAX_MEMORY_STATES = 50_000;

function tooMany(): string {
  const limit = withCommas(MAX_MEMORY_STATES);
  return `Jobs wait for memory, and the flow-equivalent chain has over ${limit} states. Use simulation, or fewer jobs.`;
}

/** A lower bound on the chain's states: one for each vector of thinking jobs. */
function thinkingStates(params: NetworkParams): number {
  const residents = residentMix(params);
  return latticeSize(mixOf(params).map((jobs, k) => jobs - residents[k]));
}

/** Why a network whose jobs wait for memory has no flow-equivalent answer, or null if it has. */
export function memoryFault(params: NetworkParams): string | null {
  const told = (fault: string): string =>
    `Jobs wait for memory, and the flow-equivalent station ${fault}. Use simulation.`;
  if (sum(ratesOf(params)) > 0) return told('cannot handle an open class');
  const instant = params.classes.findIndex((jobClass) => {
    const timed = visitedBy(jobClass).filter((i) => jobClass.serviceTimes[i] > 0);
    const kinds = new Set(timed.map((i) => hasQueue(params.stations[i])));
    return jobClass.population && !isResident(params, jobClass) && kinds.size < 2;
  });
  if (instant >= 0)
    return told(
      `needs ${namesOf(params).classes[instant]} to spend time both at delay stations and at queueing stations`,
    );
  return thinkingStates(params) > MAX_MEMORY_STATES ? tooMany() : null;
}

/** Every mix that can be in memory. */
function mixesInMemory(params: NetworkParams): number[][] {
  return mixOf(params).reduce(
    (mixes, N, k) =>
      mixes.flatMap((mix) => {
        const grown = [];
        for (let at = mix; at[k] <= N && fits(memoryOf(params, at), params.memory); at = at.with(k, at[k] + 1))
          grown.push(at);
        return grown;
      }),
    [residentMix(params)],
  );
}

export interface MemoryChain {
  /** By class: a cycle's demand at delays, and how often in a cycle a job asks for memory. */
  thinking: number[];
  requests: number[];
  /** The stations with queues alone, with this mix in memory. */
  central(active: number[]): SteadyState;
  states: MemoryState[];
  probabilities: Float64Array;
}

export function memoryChain(params: NetworkParams, visits: Matrix, work: Work, limit = MAX_MEMORY_STATES): MemoryChain {
  const populations = mixOf(params);
  const queued = params.stations.map(hasQueue);
  const atDelays = (value: (i: number) => number): number => sum(queued.map((waits, i) => (waits ? 0 : value(i))));
  const thinking = params.classes.map(({ serviceTimes }, k) => atDelays((i) => visits[k][i] * serviceTimes[i]));
  const requests = params.classes.map((jobClass, k) => {
    const { routing } = routeOf(jobClass);
    return atDelays((i) => visits[k][i] * sum(routing[i].filter((_, j) => queued[j])));
  });

  const mixes = mixesInMemory(params);
  const largest = mixes.reduce((most, mix) => most.map((jobs, k) => Math.max(jobs, mix[k])));
  const inside = visits.map((row) => row.map((count, i) => (queued[i] ? count : 0)));
  const { at } = METHODS[closedMethodOf(params)](networkOf(withMix(params, largest), inside), work, mixes);
  const solved = new Map(mixes.map((mix) => [mix.join(), steadyStateOf(params, inside, at(mix))]));
  const central = (active: number[]): SteadyState => solved.get(active.join()) as SteadyState;

  const built = exploreChain<MemoryState>(
    {
      start: { active: mixes[0], waiting: populations.map(() => 0), next: -1 },
      key: ({ active, waiting, next }) => `${active};${waiting};${next}`,
      moves(state, move) {
        const { throughput } = central(state.active);
        requests.forEach((count, k) => {
          const thinkers = populations[k] - state.active[k] - state.waiting[k];
          if (count > 0 && thinkers > 0) arrive(params, state, k, (thinkers * count) / thinking[k], move);
          if (count > 0 && state.active[k] > 0) depart(params, state, k, throughput[k] * count, move);
        });
      },
    },
    limit,
  );
  if (!built) throw new Refusal('unsupported', tooMany());
  return { thinking, requests, central, states: built.states, probabilities: longRun(built.chain).probabilities };
}

export function byFlowEquivalent(params: NetworkParams, visits: Matrix, chain: MemoryChain): SteadyState {
  const [throughput, awaitingMemory, inMemory] = [0, 1, 2].map(() => params.classes.map(() => 0));
  const [utilization, meanJobs] = [zeros(params), zeros(params)];
  const add = (sums: number[], values: number[], p: number): void => {
    for (let i = 0; i < sums.length; i++) sums[i] += p * values[i];
  };
  chain.states.forEach(({ active, waiting }, n) => {
    const [p, central] = [chain.probabilities[n], chain.central(active)];
    add(throughput, central.throughput, p);
    add(awaitingMemory, waiting, p);
    add(inMemory, active, p);
    for (const k of active.keys()) {
      add(utilization[k], central.utilization[k], p);
      add(meanJobs[k], central.meanJobs[k], p);
    }
  });
  const rates = visits.map((row, k) => row.map((count) => count * throughput[k]));
  for (const [i, station] of params.stations.entries()) {
    if (hasQueue(station)) continue;
    params.classes.forEach(({ serviceTimes }, k) => {
      meanJobs[k][i] = rates[k][i] * serviceTimes[i];
      utilization[k][i] = meanJobs[k][i];
    });
  }
  return { throughput, rates, utilization, meanJobs, awaitingMemory, inMemory };
}
