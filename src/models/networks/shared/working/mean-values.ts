import { calc, named, sumOf, type Term } from '#framework/working';
import { sum } from '#math/grid';
import { isOpen, mixOf } from '../parameters/classes';
import { hasQueue, loadDependentRates, serversOf } from '../parameters/network';
import { steadyStateOf } from '../solver/closed';
import type { Equilibria, Equilibrium } from '../solver/closed/reduction';
import { offeredLoads } from '../solver/loads';
import { atStation, type Column, type NetworkSheet, tableOf, workedClasses, workedStations } from './notation';
import type { PopulationRows } from './population-rows';

/** The circulating jobs at each station. */
function closedJobs(on: NetworkSheet, found: Equilibrium): number[] {
  const { meanJobs } = steadyStateOf(on.params, on.visits, found);
  return on.params.stations.map((_, i) => sum(meanJobs.map((row, k) => (isOpen(on.params.classes[k]) ? 0 : row[i]))));
}

function queuesOf({ params, demands }: NetworkSheet, closed: number[]): number[] {
  return [...params.stations.keys()].filter(
    (i) => hasQueue(params.stations[i]) && closed.some((k) => demands[k][i] > 0),
  );
}

export function mvaTable(on: NetworkSheet, { at }: Equilibria, { closed, mixes, rows, heading }: PopulationRows): void {
  const { sheet, names } = on;
  sheet.step(
    'Fill in the table of mean value analysis',
    'A circulating job that comes to a station finds the network as it is with one job fewer. So earlier rows’ queues $L$ ' +
      'give a row’s times, those give its throughput $X$, and Little’s law gives its own queues. The last row is worked below.',
  );
  const found = mixes.map(at);
  const jobs = found.map((equilibrium) => closedJobs(on, equilibrium));
  const throughputs = workedClasses(closed).map(
    (k): Column => ({
      heading: closed.length > 1 ? `X of ${names.classes[k]}` : 'X',
      dimension: 'rate',
      cell: (row) => found[row].throughput[k],
    }),
  );
  const queues = queuesOf(on, closed).map(
    (i): Column => ({ heading: `L at ${names.stations[i]}`, cell: (row) => jobs[row][i] }),
  );
  sheet.show(tableOf(rows, [heading, ...throughputs, ...queues]));
}

export function approximation(on: NetworkSheet, found: Equilibrium, closed: number[]): void {
  on.sheet.step(
    'Estimate what an arriving job finds',
    'Bard and Schweitzer take an arriving job to find the mean queues $L$, less its own share of its class’s. With ' +
      'Little’s law that closes the equations, and these queues solve them.',
  );
  on.sheet.tex('L_i(N - e_k) \\approx L_i(N) - \\frac{L_{k,i}(N)}{N_k}');
  const jobs = closedJobs(on, found);
  for (const i of workedStations(queuesOf(on, closed))) {
    on.sheet.given(`L_{${i + 1}}(N)`, jobs[i], { tag: on.names.stations[i], approximate: true });
  }
}

/** The circulating jobs that a job of class k finds at each station. `without` is the network with that job taken out. */
function jobsFound(on: NetworkSheet, k: number, found: Equilibrium, without: Equilibrium | null): Term[] {
  const { population } = on.params.classes[k];
  const now = closedJobs(on, found);
  if (!population) return now.map((jobs, i) => named(`L_{${i + 1}}(N)`, jobs));
  const own = steadyStateOf(on.params, on.visits, found).meanJobs[k];
  const jobs = without ? closedJobs(on, without) : now.map((all, i) => Math.max(all - own[i] / population, 0));
  const fewer = on.params.classes.length > 1 ? `e_{${k + 1}}` : '1';
  return jobs.map((count, i) => named(`L_{${i + 1}}(N - ${fewer})`, count));
}

/** The stations at which a class's time counts as response time. */
export function countedStations(on: NetworkSheet, k: number): number[] {
  return on.usedBy(k).filter((i) => isOpen(on.params.classes[k]) || hasQueue(on.params.stations[i]));
}

function howItWaits(on: NetworkSheet, k: number, loads: number[]): string {
  const { stations, classes } = on.params;
  const queues = on.usedBy(k).filter((i) => hasQueue(stations[i]));
  return [
    isOpen(classes[k])
      ? 'A job from outside finds all the circulating jobs. Its time $W$ at a delay is just its demand.'
      : 'At a single server a cycle spends a time $W$: its own demand, and as much again for each job found. Delays add $Z$.',
    queues.some((i) => loads[i] > 0) && 'The open classes leave a share $1 - \\rho$ of the server.',
    queues.some((i) => loadDependentRates(stations[i]) || serversOf(stations[i]) > 1) &&
      'With several servers or speeds, the demand is stretched by a factor $F$, the mean over all that the job may find.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The last row of the analysis, for one class. */
export function followClass(on: NetworkSheet, k: number, found: Equilibrium, without: Equilibrium | null): void {
  const { sheet, params, names, demands } = on;
  const loads = offeredLoads(params, on.visits);
  const seen = jobsFound(on, k, found, without);
  const first = on.running.find((l) => isOpen(params.classes[l]) === isOpen(params.classes[k])) === k;
  sheet.step(`Follow a job of ${names.classes[k]}`, first ? howItWaits(on, k, loads) : 'Likewise for this class.');
  const counted = countedStations(on, k);
  const worked = workedStations(counted.filter((i) => hasQueue(params.stations[i])));
  const times = counted.map((i) => {
    const D = named(on.of('D', k, i), demands[k][i]);
    const single = serversOf(params.stations[i]) === 1 && !loadDependentRates(params.stations[i]);
    const queued = calc`${D} * (1 + ${seen[i]})`;
    const atServer = loads[i] > 0 ? calc`${queued} / (1 - ${atStation('\\rho', i, loads[i])})` : queued;
    const time = single ? atServer : calc`${D} * ${named(on.of('F', k, i), found.slowdown[k][i])}`;
    if (worked.includes(i)) sheet.let(on.of('W', k, i), time, { dimension: 'time', tag: names.stations[i] });
    return named(on.of('W', k, 'i'), time.value);
  });
  const R = sheet.let(on.of('R', k), sumOf('_i', times), { dimension: 'time', measure: `classResponseTime.${k}` });
  if (isOpen(params.classes[k])) return;
  const Z = named(on.of('Z', k), sum(demands[k].filter((_, i) => !hasQueue(params.stations[i]))));
  const N = named(on.of('N', k), mixOf(params)[k]);
  sheet.let(on.of('X', k), Z.value > 0 ? calc`${N} / (${R} + ${Z})` : calc`${N} / ${R}`, {
    dimension: 'rate',
    measure: `throughput.${k}`,
  });
}
