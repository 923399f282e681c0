import { brief } from '#framework';
import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { unitRateOf } from '../parameters/classes';
import { limitingRate, loadDependentRates, type NetworkParams, namesOf } from '../parameters/network';
import { unavoidableLoads } from '../solver/loads';
import { deadlock } from './deadlock';

/** A load that is 1 but for rounding, as 3 × 1/3 may be, is unstable. */
const MAX_LOAD = 1 - 1e-12;
const MAX_STATIONS_TOLD = 6;

/** Names the stations that the open classes alone fill, the worst first. */
export function overload(params: NetworkParams): string | null {
  const { stations, traffic = 1 } = params;
  const rate = sum(params.classes.map(unitRateOf));
  if (rate === 0) return null;
  const unitLoads = unavoidableLoads(params);
  const faulty = indicesWhere(unitLoads, (load) => load * traffic > MAX_LOAD).sort(
    (i, j) => unitLoads[j] - unitLoads[i],
  );
  if (faulty.length === 0) return null;
  const names = namesOf(params).stations;
  const told = faulty.slice(0, MAX_STATIONS_TOLD).map((i) => {
    const load = unitLoads[i] * traffic;
    const work = load * limitingRate(stations[i]);
    const servers = `${brief(Math.floor(work / MAX_LOAD) + 1)} servers`;
    const finite = stations[i].capacity !== undefined;
    const need = loadDependentRates(stations[i]) ? `a last load-dependent rate above ${brief(work)}` : servers;
    return `${names[i]} is offered ${brief(load)}${finite ? ' by jobs that cannot be lost' : ` and needs ${need}`}`;
  });
  const untold = faulty.slice(told.length).map((i) => names[i]);
  if (untold.length > 0) told.push(`also overloaded: ${untold.join(', ')}`);
  const limit = 1 / unitLoads[faulty[0]];
  const blocks = stations.some(({ capacity, whenFull }) => capacity !== undefined && whenFull === 'block');
  return (
    `The offered load per server must be below 1 at every station, but ${told.join('; ')}. Add servers, shorten the service times, or bring the total arrival ` +
    `rate below ${brief(limit * rate)} (a traffic factor below ${brief(limit)}).${blocks ? ' Blocking may lower that limit further.' : ''}`
  );
}

export function instability(params: NetworkParams): string | null {
  return overload(params) ?? deadlock(params);
}
