import type { Params, Related } from '#framework';
import { knownValue } from './inference';
import { type LawsParams, ofStation, ofSystem, stationName } from './parameters';
import { type Asymptotes, asymptotesOf } from './solver';

/** A station whose visits are undetermined gets one, of its whole demand. That changes no throughput or residence time. */
function closedNetwork(params: LawsParams, { demands, D, Dmax, Z }: Asymptotes): Params {
  const visits = demands.map((_, k) => knownValue(params, ofStation('visits', k)) || 1);
  const users = knownValue(params, ofSystem('users')) ?? (D + (Z ?? 0)) / Dmax;
  const thinking = Z ? [Z] : [];
  return {
    stations: [
      ...thinking.map(() => ({ name: 'Thinking', type: 'delay' })),
      ...demands.map((_, k) => ({ name: stationName(params, k), type: 'fcfs' })),
    ],
    classes: [
      {
        name: 'Users',
        population: Math.max(Math.round(users), 1),
        serviceTimes: [...thinking, ...demands.map((demand, k) => demand / visits[k])],
        visits: [...thinking.map(() => 1), ...visits.map((count, k) => (demands[k] > 0 ? count : 0))],
      },
    ],
  };
}

export function related(params: LawsParams): Related[] {
  const known = asymptotesOf(params);
  if (!known) return [];
  const label = `Open as a closed network${known.Z === null ? ', without think time' : ''}`;
  return [{ label, model: 'closed-network', figure: 'population', params: () => closedNetwork(params, known) }];
}
