import type { MeasureValues } from '#framework';
import { hasFiniteCapacity } from '../parameters/capacity';
import { isOpen } from '../parameters/classes';
import { hasQueue, type Matrix, type NetworkParams, namesOf, type Station } from '../parameters/network';
import type { NetworkSnapshot } from '../simulator/run';
import type { StationView } from '../simulator/station';
import { unavoidableLoads } from '../solver/loads';
import { bottleneckOf } from '../solver/stations';

/** What is known of one station. A part is missing where the network has no exact answer. */
export interface StationFacts {
  station: Station;
  name: string;
  load?: number;
  loadByClass?: number[];
  meanJobs?: number;
  lossRate?: number;
  blockedJobs?: number;
  alarm?: 'Bottleneck' | 'Overloaded';
  /** While the simulation runs. */
  now?: StationView & { stock: number };
}

/** What the diagram shows of each station. Without measures, it has only what follows from the parameters. */
export function factsOf(params: NetworkParams, measures: MeasureValues, snapshot?: NetworkSnapshot): StationFacts[] {
  const { stations, classes, traffic = 1 } = params;
  const names = namesOf(params).stations;
  const vector = (id: string): number[] | undefined => measures[id] as number[] | undefined;
  const [utilizations, offered] = [vector('stationUtilization'), vector('offeredLoad')];
  // The offered load equals the utilization only if all classes are open and no capacity is finite.
  const loads = utilizations ?? (classes.every(isOpen) && !hasFiniteCapacity(params) ? offered : undefined);
  const unavoidable = offered && !utilizations ? unavoidableLoads(params).map((load) => load * traffic) : [];
  const bottleneck = loads ? bottleneckOf(stations, loads) : -1;
  return stations.map((station, i) => {
    const overloaded = hasQueue(station) && unavoidable[i] > 1 - 1e-12;
    return {
      station,
      name: names[i],
      load: overloaded ? unavoidable[i] : loads?.[i],
      loadByClass: (measures.utilization as Matrix | undefined)?.map((row) => row[i]),
      meanJobs: vector('stationJobs')?.[i],
      lossRate: vector('lossRate')?.[i],
      blockedJobs: vector('blockedJobs')?.[i],
      alarm: overloaded ? 'Overloaded' : i === bottleneck ? 'Bottleneck' : undefined,
      now: snapshot?.stations[i] && { ...snapshot.stations[i], stock: snapshot.stocks[i] },
    };
  });
}

/** "Bottleneck: CPU", if there is one. */
export function findingOf(facts: StationFacts[]): string | undefined {
  const overloaded = facts.filter(({ alarm }) => alarm === 'Overloaded').sort((a, b) => (b.load ?? 0) - (a.load ?? 0));
  const alarmed = overloaded.at(0) ?? facts.find(({ alarm }) => alarm);
  return alarmed && `${alarmed.alarm}: ${alarmed.name}`;
}

/** The number of extra lines of text under a station: one for lost jobs, and one for blocked ones. */
export function noteLinesOf(params: NetworkParams): number {
  if (!hasFiniteCapacity(params)) return 0;
  const blocks = !params.classes.every(isOpen) || params.stations.some(({ whenFull }) => whenFull === 'block');
  return Number(params.classes.some(isOpen)) + Number(blocks);
}
