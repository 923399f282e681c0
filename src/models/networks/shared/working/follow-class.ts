import { named } from '#framework/working';
import { isOpen } from '../parameters/classes';
import type { Equilibrium } from '../solver/closed/reduction';
import { offeredLoads } from '../solver/loads';
import { type NetworkSheet, workedStations } from './notation';
import { closedJobs, isSingleServer, queuesOf, residenceTimes } from './residence';

export function approximation(on: NetworkSheet, found: Equilibrium, closed: number[]): void {
  const { sheet, params, names } = on;
  sheet.step(
    'Apply approximate mean value analysis',
    'Exact MVA needs the queue lengths $Q_k$ of the network with one job fewer. Bard and Schweitzer estimate them by ' +
      'removing one job’s part of its class’s queue length. With Little’s law this gives a set of equations for the ' +
      'present population alone, and the queue lengths below solve them.',
  );
  sheet.tex(
    params.classes.length > 1
      ? 'Q_k(N - 1_c) \\approx Q_k(N) - \\frac{Q_{c,k}(N)}{N_c}'
      : 'Q_k(N - 1) \\approx \\frac{N - 1}{N}\\, Q_k(N)',
  );
  const jobs = closedJobs(on, found);
  for (const i of workedStations(queuesOf(on, closed))) {
    sheet.given(`Q_{${i + 1}}(N)`, jobs[i], { tag: names.stations[i], approximate: true });
  }
}

function howItWaits(on: NetworkSheet, k: number): string {
  const queues = queuesOf(on, [k]);
  const loads = offeredLoads(on.params, on.visits);
  return [
    isOpen(on.params.classes[k])
      ? 'By the arrival theorem, a job of an open class finds the closed classes’ queue lengths at their whole population. At a delay station, its residence time is just its service demand.'
      : 'The residence time at a single server is the job’s own service demand, plus as much again for each job that it finds there. The think time $Z$ is the demand at the delay stations.',
    queues.some((i) => loads[i] > 0) && 'Dividing by $1 - U_{O,k}$ accounts for the jobs of the open classes.',
    !queues.every((i) => isSingleServer(on, i)) &&
      'With several servers or load-dependent rates, the demand is multiplied by a slowdown $F$, which is an average over the number of jobs found.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The response time of an open class, or that of a closed class by the approximation. */
export function followClass(on: NetworkSheet, k: number, found: Equilibrium): void {
  const { sheet, params, names, demands } = on;
  const { population } = params.classes[k];
  const first = on.running.find((l) => isOpen(params.classes[l]) === isOpen(params.classes[k])) === k;
  sheet.step(
    `Find the response time of ${names.classes[k]}`,
    first ? howItWaits(on, k) : 'This class is treated in the same way.',
  );
  const seen = closedJobs(on, found).map((jobs, i) => {
    if (!population) return named(`Q_{${i + 1}}(N)`, jobs);
    const own = found.throughput[k] * (demands[k][i] * found.slowdown[k][i]);
    return named(`Q_{${i + 1}}(N - ${on.of('1', k)})`, Math.max(jobs - own / population, 0));
  });
  const N = population ? named(on.of('N', k), population) : undefined;
  residenceTimes(on, k, { found, seen, population: N, argument: '', isFinal: true });
}
