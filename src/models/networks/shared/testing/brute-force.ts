import { exploreChain, longRun } from '#math/sparse-chain';

/** Each job's service rate. The first in the list are in service, and the rest stand in the order of their turn. */
function jobRatesOf({ type, servers, speeds }, jobs) {
  if (type === 'delay') return jobs.map(() => 1);
  const listed = speeds?.[Math.min(jobs.length, speeds.length) - 1];
  if (type === 'ps') return jobs.map(() => (listed ?? Math.min(jobs.length, servers)) / jobs.length);
  return jobs.map((_, position) => (speeds ? Number(position === 0) * listed : Number(position < servers)));
}

/** The equally likely lists after a job of class k arrives. */
function joined({ type, servers }, jobs, k) {
  if (type === 'ps' || type === 'delay') return [[...jobs, k].sort()];
  if (type === 'fcfs' || jobs.length < servers) return [[...jobs, k]];
  return jobs.slice(0, servers).map((preempted, position) => jobs.with(position, k).toSpliced(servers, 0, preempted));
}

/**
 * Solves a network with routing matrices as a plain Markov chain whose states hold the order of every queue. It assumes
 * no product form, so it covers FCFS with class-dependent service too. Arrivals stop at `maxJobs` in the network.
 */
export function bruteForce({ stations, classes }, maxJobs = 0) {
  const everyone = classes.flatMap(({ population = 0 }, k) => Array(population).fill(k));
  const services = (state) =>
    state.flatMap((jobs, i) =>
      jobRatesOf(stations[i], jobs).map((jobRate, position) => ({
        i,
        position,
        k: jobs[position],
        rate: jobRate / classes[jobs[position]].serviceTimes[i],
      })),
    );
  const moves = (state, move) => {
    const join = (before, j, k, rate) => {
      const lists = rate > 0 ? joined(stations[j], before[j], k) : [];
      for (const list of lists) move(before.with(j, list), rate / lists.length);
    };
    if (state.flat().length < maxJobs)
      for (const [k, { arrivalRate = 0 }] of classes.entries()) join(state, 0, k, arrivalRate);
    for (const { i, position, k, rate } of services(state)) {
      const left = state.with(i, state[i].toSpliced(position, 1));
      for (const [j, probability] of classes[k].routing[i].entries()) join(left, j, k, rate * probability);
      if (classes[k].arrivalRate)
        move(left, rate * classes[k].routing[i].reduce((rest, probability) => rest - probability, 1));
    }
  };
  const { states, chain } = exploreChain(
    { start: stations.map((_, i) => (i === 0 ? everyone : [])), key: (state) => state.join(';'), moves },
    1e5,
  );
  const p = longRun(chain).probabilities;

  const [meanJobs, arrivalRate] = [0, 1].map(() => classes.map(() => stations.map(() => 0)));
  for (const [n, state] of states.entries()) {
    for (const { i, k, rate } of services(state)) {
      meanJobs[k][i] += p[n];
      arrivalRate[k][i] += p[n] * rate;
    }
  }
  return { meanJobs, arrivalRate, throughput: arrivalRate.map(([first], k) => classes[k].arrivalRate ?? first) };
}
