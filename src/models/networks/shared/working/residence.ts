import { calc, named, type Term } from '#framework/working';
import { sum } from '#math/grid';
import { isOpen } from '../parameters/classes';
import { hasQueue, loadDependentRates, serversOf } from '../parameters/network';
import type { Equilibrium } from '../solver/closed/reduction';
import { offeredLoads } from '../solver/loads';
import { type NetworkSheet, workedStations } from './notation';

/** The stations at which a class's time counts as response time. */
export function countedStations(on: NetworkSheet, k: number): number[] {
  return on.usedBy(k).filter((i) => isOpen(on.params.classes[k]) || hasQueue(on.params.stations[i]));
}

export function isSingleServer({ params }: NetworkSheet, i: number): boolean {
  return serversOf(params.stations[i]) === 1 && !loadDependentRates(params.stations[i]);
}

export function thinkTime({ params, demands }: NetworkSheet, k: number): number {
  return sum(demands[k].filter((_, i) => !hasQueue(params.stations[i])));
}

/** The queueing stations that these classes use. */
export function queuesOf({ params, demands }: NetworkSheet, classes: number[]): number[] {
  return [...params.stations.keys()].filter(
    (i) => hasQueue(params.stations[i]) && classes.some((k) => demands[k][i] > 0),
  );
}

/** Q_k: the jobs of the closed classes at each station. */
export function closedJobs({ params, demands }: NetworkSheet, { throughput, slowdown }: Equilibrium): number[] {
  return params.stations.map((_, i) => sum(throughput.map((X, k) => X * (demands[k][i] * slowdown[k][i]))));
}

/** The network at one population, as a class's arrivals meet it. */
export interface Stage {
  found: Equilibrium;
  /** The queue length that an arrival finds at each station. */
  seen: Term[];
  /** The class's own population, if it is closed. */
  population?: Term;
  /** What follows each symbol, such as "(2)". */
  argument: string;
  /** Whether this is the present population, so that the results are the network's measures. */
  isFinal: boolean;
}

/** One class's residence times and response time, and its throughput if it is closed. */
export function residenceTimes(
  on: NetworkSheet,
  k: number,
  { found, seen, population, argument, isFinal }: Stage,
): void {
  const { sheet, params, names, demands } = on;
  const loads = offeredLoads(params, on.visits);
  const counted = countedStations(on, k);
  const worked = workedStations(counted.filter((i) => hasQueue(params.stations[i])));
  const times = counted.map((i) => {
    const D = named(on.of('D', k, i), demands[k][i]);
    const queued = calc`${D} * (1 + ${seen[i]})`;
    const atServer = loads[i] > 0 ? calc`${queued} / (1 - ${named(on.openLoad(i), loads[i])})` : queued;
    const time = isSingleServer(on, i)
      ? atServer
      : calc`${D} * ${named(on.of('F', k, i) + argument, found.slowdown[k][i])}`;
    if (worked.includes(i)) sheet.let(on.of('R', k, i) + argument, time, { dimension: 'time', tag: names.stations[i] });
    return named(on.of('R', k, 'i') + argument, time.value);
  });
  const about = (name: string, measure: string): { tag: string; measure?: string } => ({
    tag: params.classes.length > 1 ? `${name} of ${names.classes[k]}` : name,
    ...(isFinal && { measure: `${measure}.${k}` }),
  });
  const R = sheet.let(on.of('R', k) + argument, on.overStations(times), {
    dimension: 'time',
    ...about('Response time', 'classResponseTime'),
  });
  if (!population) return;
  const Z = named(on.of('Z', k), thinkTime(on, k));
  const X = Z.value > 0 ? calc`${population} / (${Z} + ${R})` : calc`${population} / ${R}`;
  sheet.let(on.of('X', k) + argument, X, { dimension: 'rate', ...about('Throughput', 'throughput') });
}
