import { sum } from '#math/grid';
import { logFactorial } from '#math/poisson';
import { routeOf } from '../../shared/parameters/classes';
import { type Matrix, serviceRateAt } from '../../shared/parameters/network';
import { networkOf } from '../../shared/solver/closed';
import type { Network } from '../../shared/solver/closed/reduction';
import type { ClosedParams } from '../parameters';

interface StateSpace {
  /** Each state is the jobs of each class at each station. */
  states: Matrix[];
  probabilities: number[];
  transitions: { from: number; to: number; jobClass: number; rate: number }[];
}

/** The ways to spread `jobs` over the stations that have demand for them, from `first` on. */
function placements(jobs: number, demands: number[], first = 0): number[][] {
  if (first === demands.length) return jobs === 0 ? [[]] : [];
  const most = demands[first] > 0 ? jobs : 0;
  return Array.from({ length: most + 1 }, (_, fewer) => most - fewer).flatMap((here) =>
    placements(jobs - here, demands, first + 1).map((rest) => [here, ...rest]),
  );
}

export function countStates({ populations, demands }: Network): number {
  return populations.reduce((count, N, k) => {
    const stations = demands[k].filter((demand) => demand > 0).length;
    let ways = 1;
    for (let j = 1; j < stations; j++) ways = (ways * (N + j)) / j;
    return count * ways;
  }, 1);
}

/** The logarithm of the state's product-form term. */
function logWeight({ demands, stations }: Network, state: Matrix): number {
  let weight = 0;
  for (const [i, station] of stations.entries()) {
    const jobs = sum(state.map((row) => row[i]));
    for (let j = 1; j <= jobs; j++) weight += Math.log(j / serviceRateAt(station, j));
    for (const [k, row] of state.entries())
      if (row[i] > 0) weight += row[i] * Math.log(demands[k][i]) - logFactorial(row[i]);
  }
  return weight;
}

/** A job spends no time at a station without demand, so it is routed straight on to where it goes from there. */
function pastInstantStations(routing: Matrix, demands: number[]): Matrix {
  return demands.reduce((P, demand, gone) => {
    const onward = sum(P[gone].with(gone, 0));
    if (demand > 0 || onward === 0) return P;
    return P.map((row) =>
      row.map((probability, j) => (j === gone ? 0 : probability + (row[gone] * P[gone][j]) / onward)),
    );
  }, routing);
}

/**
 * The Markov chain of a small network. Where the order of a queue matters too (FCFS, LCFS), a state here stands for all
 * its orders, which are equally likely, and a rate is their mean.
 */
export function stateSpace(params: ClosedParams): StateSpace {
  const network = networkOf(params);
  const states = network.populations.reduce<Matrix[]>(
    (partial, N, k) => partial.flatMap((state) => placements(N, network.demands[k]).map((row) => [...state, row])),
    [[]],
  );
  const logs = states.map((state) => logWeight(network, state));
  const highest = Math.max(...logs);
  const weights = logs.map((log) => Math.exp(log - highest));
  const constant = sum(weights);

  const numbers = new Map(states.map((state, index) => [state.join(), index]));
  const transitions: StateSpace['transitions'] = [];
  for (const [k, jobClass] of params.classes.entries()) {
    const routing = pastInstantStations(routeOf(jobClass).routing, network.demands[k]);
    for (const [from, state] of states.entries()) {
      for (const [i, here] of state[k].entries()) {
        if (here === 0) continue;
        const jobs = sum(state.map((row) => row[i]));
        const ratePerJob = serviceRateAt(params.stations[i], jobs) / jobs;
        for (const [j, probability] of routing[i].entries()) {
          const to = numbers.get(state.with(k, state[k].with(i, here - 1).with(j, state[k][j] + 1)).join());
          if (to === undefined || probability === 0 || j === i) continue;
          transitions.push({
            from,
            to,
            jobClass: k,
            rate: (here * ratePerJob * probability) / jobClass.serviceTimes[i],
          });
        }
      }
    }
  }
  return { states, probabilities: weights.map((weight) => weight / constant), transitions };
}
