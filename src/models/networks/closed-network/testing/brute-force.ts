import { fromRows } from '../../../../math/dense/matrix';
import { stationary } from '../../../../math/gth';

/** Each job's share of a server. The first in the list are in service, and the rest stand in the order of their turn. */
function speeds({ type, servers }, jobs) {
  if (type === 'delay') return jobs.map(() => 1);
  return jobs.map((_, place) => (type === 'ps' ? Math.min(1, servers / jobs.length) : Number(place < servers)));
}

/** The equally likely lists after a job of class k arrives. */
function joined({ type, servers }, jobs, k) {
  if (type === 'ps' || type === 'delay') return [[...jobs, k].sort()];
  if (type === 'fcfs' || jobs.length < servers) return [[...jobs, k]];
  return jobs.slice(0, servers).map((preempted, place) => jobs.with(place, k).toSpliced(servers, 0, preempted));
}

/**
 * Solves a closed network with routing matrices as a plain Markov chain whose states hold the order of every queue.
 * It assumes no product form, so it covers FCFS with class-dependent service too.
 */
export function bruteForce({ stations, classes }) {
  const everyone = classes.flatMap(({ population }, k) => Array(population).fill(k));
  const states = [stations.map((_, i) => (i === 0 ? everyone : []))];
  const numbers = new Map([[JSON.stringify(states[0]), 0]]);
  const steps = [];
  for (const [from, state] of states.entries()) {
    for (const [i, jobs] of state.entries()) {
      for (const [place, speed] of speeds(stations[i], jobs).entries()) {
        const k = jobs[place];
        for (const [j, share] of classes[k].routing[i].entries()) {
          if (speed * share === 0) continue;
          const left = state.with(i, jobs.toSpliced(place, 1));
          const outcomes = joined(stations[j], left[j], k).map((list) => left.with(j, list));
          const rate = (speed * share) / classes[k].serviceTimes[i] / outcomes.length;
          for (const next of outcomes) {
            const key = JSON.stringify(next);
            if (!numbers.has(key)) numbers.set(key, states.push(next) - 1);
            steps.push({ from, to: numbers.get(key), i, k, rate });
          }
        }
      }
    }
  }
  const rates = states.map(() => states.map(() => 0));
  for (const { from, to, rate } of steps) rates[from][to] += rate;
  const p = stationary(fromRows(rates));

  const [meanJobs, arrivalRate] = [0, 1].map(() => classes.map(() => stations.map(() => 0)));
  for (const [n, state] of states.entries()) {
    for (const [i, jobs] of state.entries()) for (const k of jobs) meanJobs[k][i] += p[n];
  }
  for (const { from, i, k, rate } of steps) arrivalRate[k][i] += p[from] * rate;
  return { meanJobs, arrivalRate, throughput: arrivalRate.map(([first]) => first) };
}
