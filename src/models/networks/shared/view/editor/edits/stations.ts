import { sum } from '#math/grid';
import {
  givenVisits,
  isOpen,
  ratesOf,
  referenceOf,
  routeOf,
  visitedBy,
} from '#models/networks/shared/parameters/classes';
import { hasQueue, type JobClass, type NetworkParams } from '#models/networks/shared/parameters/network';
import { positive } from '#models/networks/shared/parameters/reach';
import { type Link, SOURCE } from '../../graph';
import { homeOf, withArrow } from './arrows';
import {
  byVisits,
  entryRates,
  successorsOf,
  tidy,
  visitsBy,
  withClass,
  withEntryRates,
  withSuccessors,
} from './routes';

const USUAL_TIME = 0.1;
/** The highest load that a new station may have. */
const NEW_LOAD = 0.6;

/** Appends a station that no job visits yet. Its service time is that of class k's slowest queue. */
function withLoneStation(params: NetworkParams, k: number): NetworkParams {
  const { stations, classes } = params;
  let number = stations.length + 1;
  while (stations.some(({ name }) => name === `Station ${number}`)) number++;
  const times = classes[k].serviceTimes;
  const time = Math.max(0, ...times.filter((_, i) => hasQueue(stations[i]))) || Math.max(...times) / 10 || USUAL_TIME;
  const grown = classes.map((jobClass): JobClass => {
    const { serviceTimes, serviceScvs, arrivals, routing } = jobClass;
    const visits = givenVisits(jobClass);
    return {
      ...jobClass,
      // The same for all classes, as product form requires at a first-come, first-served station.
      serviceTimes: [...serviceTimes, tidy(time)],
      ...(serviceScvs && { serviceScvs: [...serviceScvs, 1] }),
      ...(arrivals && { arrivals: [...arrivals, 0] }),
      ...(visits && { visits: [...visits, 0] }),
      ...(routing && { routing: [...routing, routing.map(() => 0)].map((row) => [...row, 0]) }),
    };
  });
  return {
    ...params,
    stations: [...stations, { name: `Station ${number}`, type: 'fcfs', servers: 1 }],
    classes: grown,
  };
}

/** Shortens the last station's service time if class k's arrivals would load it too heavily. */
function withLoadCapped(params: NetworkParams, k: number): NetworkParams {
  const last = params.stations.length - 1;
  const longest = NEW_LOAD / (ratesOf(params)[k] * (visitsBy(params, k)?.[last] ?? 0));
  if (params.classes[k].serviceTimes[last] <= longest) return params;
  const time = Number(longest.toPrecision(1));
  const classes = params.classes.map((each) => ({ ...each, serviceTimes: each.serviceTimes.with(last, time) }));
  return { ...params, classes };
}

/** Inserts a station in class k's route: on the given arrow, or after the given station. */
export function withStationAdded(params: NetworkParams, k: number, at?: number | Link): NetworkParams {
  const added = params.stations.length;
  const grown = withLoneStation(params, k);
  const jobClass = grown.classes[k];
  const done = (changed: JobClass): NetworkParams => withLoadCapped(withClass(grown, k, changed), k);
  if (jobClass.visits) return done({ ...jobClass, visits: jobClass.visits.with(added, 1) });
  if (typeof at !== 'object') {
    const visited = visitedBy(jobClass);
    const after = at !== undefined && visited.includes(at) ? at : Math.max(0, ...visited);
    return done(
      withSuccessors(withSuccessors(jobClass, added, successorsOf(jobClass, after)), after, [
        { to: added, probability: 1 },
      ]),
    );
  }
  const { from, to } = at;
  const onward = withSuccessors(jobClass, added, [{ to, probability: 1 }]);
  if (from === SOURCE) {
    const rates = entryRates(onward);
    return done(withEntryRates(onward, rates.with(added, rates[to]).with(to, 0)));
  }
  const diverted = successorsOf(onward, from).map((next) => (next.to === to ? { ...next, to: added } : next));
  return done(withSuccessors(onward, from, diverted));
}

/** Adds an arrow to a new station. At the end of a route it extends the route, and elsewhere it makes a branch. */
export function withBranch(params: NetworkParams, k: number, from: number): NetworkParams {
  const jobClass = params.classes[k];
  const ends = from !== SOURCE && successorsOf(jobClass, from).every(({ to }) => to === homeOf(jobClass));
  if (ends && jobClass.routing && visitedBy(jobClass).includes(from)) return withStationAdded(params, k, from);
  return withLoadCapped(withArrow(withLoneStation(params, k), k, { from, to: params.stations.length }), k);
}

/** Routes jobs past station r to where it would have sent them, so that the other visit ratios are unchanged. */
function bypassing(jobClass: JobClass, r: number): JobClass {
  const { routing, arrivals } = routeOf(jobClass);
  const staying = routing[r][r];
  const onward = routing[r].map((probability) => (staying < 1 ? probability / (1 - staying) : 0));
  const bypass = (row: number[]): number[] =>
    row.map((probability, j) => tidy(probability + row[r] * onward[j])).toSpliced(r, 1);
  const rows = routing.toSpliced(r, 1).map((row) => bypass(row).map((probability) => Math.min(probability, 1)));
  const { reference = 1, ...kept } = jobClass;
  const moved = reference === r + 1 ? 1 : reference - Number(reference > r);
  const routed = { ...kept, routing: rows, ...(moved > 1 && { reference: moved }) };
  if (!arrivals) return routed;
  const rates = bypass(arrivals);
  return withEntryRates(routed, sum(rates) > 0 ? rates : rates.with(0, sum(arrivals)));
}

function withVisitsLess(jobClass: JobClass, visits: number[], r: number): JobClass {
  const left = visits.toSpliced(r, 1);
  const visiting = byVisits(jobClass, positive(left).length > 0 ? left : left.with(0, 1));
  if (!jobClass.arrivals) return visiting;
  const rates = jobClass.arrivals.toSpliced(r, 1);
  return { ...visiting, arrivals: rates.with(0, tidy(rates[0] + jobClass.arrivals[r])) };
}

export function withoutStation(params: NetworkParams, r: number): NetworkParams {
  const classes = params.classes.map((jobClass, k): JobClass => {
    // The first station replaces a removed reference station. A class that never visits it is given by its visit ratios.
    const stranded = !isOpen(jobClass) && r === referenceOf(jobClass) && !visitedBy(jobClass).includes(r === 0 ? 1 : 0);
    const visits = givenVisits(jobClass) ?? (stranded ? visitsBy(params, k) : undefined);
    const { serviceTimes, serviceScvs } = jobClass;
    return {
      ...(visits ? withVisitsLess(jobClass, visits, r) : bypassing(jobClass, r)),
      serviceTimes: serviceTimes.toSpliced(r, 1),
      ...(serviceScvs && { serviceScvs: serviceScvs.toSpliced(r, 1) }),
    };
  });
  return { ...params, stations: params.stations.toSpliced(r, 1), classes };
}
