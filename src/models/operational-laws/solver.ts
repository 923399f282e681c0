import type { Measure, Solution } from '#framework';
import { sum } from '#math/grid';
import { knownValue } from './inference';
import {
  type LawsParams,
  OF_STATION,
  OF_SYSTEM,
  ofStation,
  ofSystem,
  type Quantity,
  type StationId,
  type SystemId,
} from './parameters';

const ABSENT = 'undetermined';

function declared<Id extends SystemId | StationId>(
  quantities: Record<Id, Quantity>,
  along?: string[],
): Record<Id, Measure<LawsParams>> {
  const entries = (Object.keys(quantities) as Id[]).map((id): [Id, Measure<LawsParams>] => {
    const { label, letter, help, dimension } = quantities[id];
    const byStation = along && { along, symbol: `${letter}_{k}`, relevant: hasStations };
    return [
      id,
      {
        label: id === 'stationThroughput' ? 'Station throughput' : label,
        symbol: letter,
        definition: help,
        dimension,
        absent: ABSENT,
        ...byStation,
      },
    ];
  });
  return Object.fromEntries(entries) as Record<Id, Measure<LawsParams>>;
}

function hasStations({ stations }: LawsParams): boolean {
  return stations.length > 0;
}

const OF_BOTTLENECK = { absent: ABSENT, relevant: hasStations };
const TAKEN = 'It takes the listed stations to be all that there are.';

export const measures = {
  ...declared(OF_SYSTEM),
  ...declared(OF_STATION, ['stations']),
  bottleneck: {
    label: 'Bottleneck station',
    definition:
      'The number, counted from 1, of the listed station with the largest service demand. In a tie it is the first.',
    ...OF_BOTTLENECK,
  },
  maxDemand: {
    label: 'Bottleneck’s demand',
    symbol: 'D_{max}',
    definition: 'The largest service demand of a listed station.',
    dimension: 'time',
    ...OF_BOTTLENECK,
  },
  totalDemand: {
    label: 'Total demand',
    symbol: 'D',
    definition: 'The sum of the listed stations’ service demands: the time that a job takes there if it never waits.',
    dimension: 'time',
    ...OF_BOTTLENECK,
  },
  maxThroughput: {
    label: 'Maximum throughput',
    definition: `The throughput $1/D_{\\max}$ at which the bottleneck is always busy. ${TAKEN}`,
    dimension: 'rate',
    ...OF_BOTTLENECK,
  },
  saturationUsers: {
    label: 'Users at saturation',
    symbol: 'N*',
    definition: `The number of users $(D + Z)/D_{\\max}$ at which the two asymptotes of the throughput meet. With more, some must wait. ${TAKEN}`,
    ...OF_BOTTLENECK,
  },
} satisfies Record<string, Measure<LawsParams>>;

/** A quantity at every station, or null unless it is known at all of them. */
function atEveryStation(params: LawsParams, id: StationId): number[] | null {
  const values = params.stations.map((_, k) => knownValue(params, ofStation(id, k)));
  return values.length > 0 && values.every((value) => value !== null) ? values : null;
}

/** Demands, utilizations and busy times are in proportion, so any of them tells. Null if no station has work. */
export function bottleneckOf(params: LawsParams): number | null {
  const loads =
    atEveryStation(params, 'demand') ??
    atEveryStation(params, 'utilization') ??
    atEveryStation(params, 'busyTime') ??
    [];
  const most = Math.max(0, ...loads);
  return most > 0 ? loads.findIndex((load) => load >= most * (1 - 1e-12)) : null;
}

export interface Asymptotes {
  demands: number[];
  D: number;
  Dmax: number;
  Z: number | null;
}

/** Null unless every listed station's demand is known, and some is above 0. */
export function asymptotesOf(params: LawsParams): Asymptotes | null {
  const demands = atEveryStation(params, 'demand');
  if (!demands?.some(Boolean)) return null;
  return { demands, D: sum(demands), Dmax: Math.max(...demands), Z: knownValue(params, ofSystem('thinkTime')) };
}

export function solve(params: LawsParams): Solution<keyof typeof measures> {
  const [known, bottleneck] = [asymptotesOf(params), bottleneckOf(params)];
  const quantities = [
    ...(Object.keys(OF_SYSTEM) as SystemId[]).map((id) => [id, () => knownValue(params, ofSystem(id))]),
    ...(Object.keys(OF_STATION) as StationId[]).map((id) => [
      id,
      () => params.stations.map((_, k) => knownValue(params, ofStation(id, k))),
    ]),
  ];
  return {
    ...(Object.fromEntries(quantities) as Solution<SystemId | StationId>),
    bottleneck: () => (bottleneck === null ? null : bottleneck + 1),
    maxDemand: () => known?.Dmax ?? null,
    totalDemand: () => known?.D ?? null,
    maxThroughput: () => known && 1 / known.Dmax,
    saturationUsers: () => (known && known.Z !== null ? (known.D + known.Z) / known.Dmax : null),
  };
}
