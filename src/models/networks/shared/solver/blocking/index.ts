import { Refusal, type Work } from '#framework';
import { sum } from '#math/grid';
import { exploreChain, longRun } from '#math/sparse-chain';
import { withCommas } from '#text/with-commas';
import { capacityOf, limitedStations } from '../../parameters/capacity';
import { givenVisits, isOpen, referenceOf, runningClasses, visitedBy } from '../../parameters/classes';
import { jobsWaitForMemory } from '../../parameters/memory';
import { type JobClass, type NetworkParams, namesOf, peakRate, serviceOf } from '../../parameters/network';
import { type SteadyState, zeros } from '../steady-state';
import { BlockingRules, type BlockingState, blockedAt, keyOf } from './moves';

const MAX_BLOCKING_STATES = 50_000;

/** The number of ways to distribute the class's jobs, or any number past the limit. Blocking adds further states. */
export function placements({ stations }: NetworkParams, jobClass: JobClass): number {
  const capacities = visitedBy(jobClass).map((i) => capacityOf(stations[i]));
  if (isOpen(jobClass)) return capacities.reduce((count, K) => count * (K + 1), 1);
  // The station with the largest capacity takes the jobs that the others leave.
  const N = jobClass.population ?? 0;
  const [largest, ...others] = capacities.map((K) => Math.min(K, N)).sort((a, b) => b - a);
  const most = Math.min(N, sum(others));
  if (most > 4 * MAX_BLOCKING_STATES) return most;
  let ways = new Float64Array(most + 1).fill(1, 0, 1);
  for (const K of others) {
    const before = ways;
    let window = 0;
    ways = before.map((count, n) => {
      window += count - (n > K ? before[n - K - 1] : 0);
      return Math.min(window, 1e9);
    });
  }
  return sum(ways.subarray(Math.max(N - largest, 0)));
}

function tooMany(): string {
  const limit = withCommas(MAX_BLOCKING_STATES);
  return `With finite capacities the network is solved as a Markov chain, and this one has over ${limit} states. Use simulation, or lower the capacities or the population.`;
}

/** Why a network with a station that can be full is not solved as a chain, or null if it is. */
export function chainFault(params: NetworkParams): string | null {
  const names = namesOf(params).stations;
  const only = (condition: string, fault: string): string =>
    `${names[limitedStations(params)[0]]} can be full. Such a network is solved exactly only ${condition}, and ${fault}. Use simulation.`;
  const running = runningClasses(params);
  if (running.length > 1) return only('for one class', `this one has ${running.length}`);
  if (jobsWaitForMemory(params)) return only('if all its jobs fit in memory', 'these do not');
  const jobClass = params.classes[running[0]];
  for (const i of visitedBy(jobClass)) {
    if (jobClass.serviceTimes[i] === 0) return only('if every service takes time', `that at ${names[i]} takes none`);
    if (serviceOf(jobClass, i).scv !== 1) return only('for exponential service', `that at ${names[i]} is not`);
    if (isOpen(jobClass) && params.stations[i].capacity === undefined) {
      return only('if every station has a finite capacity', `${names[i]} has no limit`);
    }
  }
  return placements(params, jobClass) > MAX_BLOCKING_STATES ? tooMany() : null;
}

export interface BlockingChain {
  jobClass: number;
  rules: BlockingRules;
  states: BlockingState[];
  probabilities: Float64Array;
}

export function blockingChain(params: NetworkParams, work: Work, limit = MAX_BLOCKING_STATES): BlockingChain {
  const [jobClass] = runningClasses(params);
  const rules = new BlockingRules(params, params.classes[jobClass]);
  const built = exploreChain<BlockingState>(
    {
      start: rules.start(),
      key: keyOf,
      moves: (state, move) => rules.moves(state, move),
    },
    limit,
  );
  if (!built) throw new Refusal('unsupported', tooMany());
  const { probabilities } = longRun(built.chain, { progress: (probability) => work.progress(probability) });
  return { jobClass, rules, states: built.states, probabilities };
}

export function byChain(
  params: NetworkParams,
  { jobClass: k, rules, states, probabilities }: BlockingChain,
): SteadyState {
  const { stations, classes } = params;
  const [rates, utilization, meanJobs] = [zeros(params), zeros(params), zeros(params)];
  const [lossRate, blockedJobs] = [stations.map(() => 0), stations.map(() => 0)];
  let entered = rules.passing;
  states.forEach((state, n) => {
    const p = probabilities[n];
    state.jobs.forEach((jobs, i) => {
      if (rules.isFull(state, i)) lossRate[i] += p * rules.arrivals[i];
      else entered += p * rules.arrivals[i];
      if (jobs === 0) return;
      const flow = p * rules.completionRate(state, i);
      rates[k][i] += flow;
      utilization[k][i] += (flow * classes[k].serviceTimes[i]) / peakRate(stations[i], jobs);
      meanJobs[k][i] += p * jobs;
      blockedJobs[i] += p * blockedAt(state, i);
      rules.routing[i].forEach((probability, j) => {
        if (probability > 0 && rules.losesAt(state, i, j)) lossRate[j] += flow * probability;
      });
    });
  });
  const visits = givenVisits(classes[k]);
  const cycles = visits ? sum(rates[k]) / sum(visits) : rates[k][referenceOf(params.classes[k])];
  const left = rules.passing + sum(rates[k].map((rate, i) => rate * rules.exits[i]));
  const [throughput, admitted] = (isOpen(classes[k]) ? [left, entered] : [cycles, cycles]).map((rate) =>
    classes.map((_, l) => (l === k ? rate : 0)),
  );
  return { throughput, admitted, rates, utilization, meanJobs, lossRate, blockedJobs };
}
