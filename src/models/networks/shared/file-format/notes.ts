import { brief } from '#framework';
import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { listed } from '#text/with-commas';
import { mixOf } from '../parameters/classes';
import {
  hasQueue,
  isDecomposed,
  loadDependentRates,
  type NetworkParams,
  namesOf,
  type Station,
} from '../parameters/network';
import { isApproximate, solve } from '../solver';
import { isCheap } from '../solver/closed';
import { openWork } from '../solver/loads';
import { demandsOf, visitsOf } from '../solver/traffic';
import { overload } from '../validation/instability';
import { type JmvaNetwork, type JmvaStation, translate } from './translate';
import { isClose } from './values';

const listOf = (items: { name: string }[]): string => listed(items.map(({ name }) => name));

/** Each note whose condition holds. */
const given = (...notes: (string | false | undefined)[]): string[] => notes.filter((note) => typeof note === 'string');

function leftOut(params: NetworkParams, file: JmvaNetwork, unit?: string): string[] {
  const { stations, classes, traffic = 1, memory } = params;
  const [names, jobs] = [namesOf(params), sum(mixOf(params))];
  const isRenamed = (list: 'stations' | 'classes'): boolean =>
    names[list].some((name, i) => name.trim() !== file[list][i].name);
  const items = given(
    unit !== undefined && `the unit of time (${unit})`,
    stations.some((station) => hasQueue(station) && station.type !== 'ps') && 'queue disciplines',
    classes.some(({ routing }) => routing) && 'routing matrices',
    classes.some(({ serviceScvs }) => serviceScvs?.some((scv) => scv !== 1)) && 'SCVs',
    stations.some(({ capacity }) => capacity !== undefined) && 'capacities',
    (memory !== undefined || classes.some((jobClass) => (jobClass.memory ?? 1) !== 1)) && 'memory',
    stations.some(({ slots }) => slots !== undefined) && 'memory slots',
    traffic !== 1 && 'the traffic factor (the arrival rates include it)',
    stations.some(({ speeds = [] }, i) => file.stations[i].kind === 'ldstation' && speeds.length > jobs) &&
      `load-dependent rates beyond a population of ${jobs}`,
    (isRenamed('stations') || isRenamed('classes')) && 'some characters of the names',
  );
  return given(
    items.length > 0 &&
      `JMVA has no place for ${listed(items)}. What is left out is kept in the file’s description, and comes back when you open the file in Queuescope.`,
  );
}

/** Seidmann's approximation, which JMVA makes: m servers become one that is m times as fast, and a delay for the rest. */
function seidmann(params: NetworkParams, servers: number[], file: JmvaNetwork): NetworkParams {
  const split = indicesWhere(servers, (m) => m > 1);
  const visits = visitsOf(params);
  const plain = (type: Station['type']): Station => ({ name: '', type, servers: 1 });
  const stations = params.stations.map((station, i) => (servers[i] > 1 ? plain('ps') : station));
  const classes = params.classes.map(({ name, serviceTimes }, k) => {
    const { population, rate } = file.classes[k];
    const fast = (i: number): number => file.stations[i].times[k][0] / servers[i];
    return {
      name,
      ...(population === undefined ? { arrivalRate: rate } : { population }),
      serviceTimes: [
        ...serviceTimes.map((time, i) => (servers[i] > 1 ? fast(i) : time)),
        ...split.map((i) => fast(i) * (servers[i] - 1)),
      ],
      visits: [...visits[k], ...split.map((i) => visits[k][i])],
    };
  });
  return { stations: [...stations, ...split.map(() => plain('delay'))], classes };
}

/** The approximate value of a measure beside the exact one, if they differ and come quickly. */
function comparison(params: NetworkParams, servers: number[], file: JmvaNetwork): string {
  const demands = demandsOf(params, visitsOf(params));
  const network = {
    populations: mixOf(params),
    demands,
    stations: params.stations,
    openWork: openWork(params, demands),
  };
  if (overload(params) || !isCheap(network, 4)) return '';
  const exact = solve({ ...params, method: 'convolution' });
  const approximate = solve(seidmann(params, servers, file));
  const [i, delay] = [servers.findIndex((m) => m > 1), params.stations.length];
  const queues = approximate.stationJobs();
  const measures: [string, number, number][] = [
    ['a throughput', approximate.totalThroughput(), exact.totalThroughput()],
    [`a queue length at ${file.stations[i].name}`, queues[i] + queues[delay], exact.stationJobs()[i]],
  ];
  const [label, theirs, ours] = measures.find(([, a, b]) => brief(a) !== brief(b)) ?? [];
  return theirs && ours ? `, with ${label} of ${brief(theirs)} where the exact value is ${brief(ours)}` : '';
}

function aboutServers(params: NetworkParams, file: JmvaNetwork): string[] {
  const servers = params.stations.map((station, i) => {
    const written = file.stations[i];
    return written.kind === 'ldstation' && !loadDependentRates(station) ? Number(station.servers) : written.servers;
  });
  const several = file.stations.filter((_, i) => servers[i] > 1);
  if (several.length === 0) return [];
  const at = listOf(several);
  if (several[0].kind === 'ldstation') {
    return [
      `JMVA would only approximate the several servers at ${at}${comparison(params, servers, file)}. So the file gives them as load-dependent service times, which JMVA solves exactly. If you raise the population there, extend those times.`,
    ];
  }
  const fromRates = several.filter((written) => loadDependentRates(params.stations[file.stations.indexOf(written)]));
  return given(
    fromRates.length > 0 &&
      `The load-dependent rates at ${listOf(fromRates)} are saved as the equivalent number of servers.`,
    sum(mixOf(params)) > 0 &&
      `JMVA will only approximate the several servers at ${at}${comparison(params, servers, file)}.`,
    `JMVA’s utilization at ${at} is the mean number of busy servers, whereas Queuescope’s is per server.`,
  );
}

function aboutLoadDependence({ stations, classes, addedReference }: JmvaNetwork): string[] {
  const dependent = stations.filter(({ kind }) => kind === 'ldstation');
  if (dependent.length === 0) return [];
  const at = listOf(dependent);
  if (classes.some(({ population }) => population === undefined)) {
    return [
      `JMVA will open the file but not solve it, as it allows no load-dependent station beside open classes. To solve it there, give ${at} a number of servers instead.`,
    ];
  }
  if (classes.length > 1) {
    return [
      `Older versions of JMVA do not solve a load-dependent station (${at}) with several classes. Newer ones define its utilization differently, and can lose accuracy at large populations.`,
    ];
  }
  const demandAt = ({ visits, times }: JmvaStation): number => visits[0] * times[0][0];
  const idle = stations.filter((station) => demandAt(station) === 0 && station.name !== addedReference);
  const delays = stations.filter((station) => station.kind === 'delaystation' && demandAt(station) > 0);
  const revisited = delays.filter(({ visits }) => !isClose(visits[0], 1));
  return given(
    `JMVA’s utilization at ${listOf(stations.filter((station) => dependent.includes(station) || delays.includes(station)))} is the probability that the station is not empty.`,
    revisited.length > 0 &&
      `JMVA’s residence time at ${listOf(revisited)} will be that of one visit, not of a cycle, which also changes its response time.`,
    idle.length > 0 &&
      `JMVA’s load-dependent solver can fail if a station has no service demand. Delete ${listOf(idle)} there.`,
  );
}

/** Where JMVA's answers for the saved file will differ from ours, and what it will not see. */
export function notesOnSaving(params: NetworkParams, unit?: string): string[] {
  const file = translate(params);
  const { classes, addedReference } = file;
  const empty = classes.filter(({ population, rate }) => !population && !rate);
  const counted = classes.filter(
    ({ population, reference }) => population !== undefined && reference === addedReference,
  );
  return given(
    empty.length > 0 &&
      `JMVA solves a network only if every class has jobs. Delete ${listOf(empty)} there, or add jobs.`,
    isApproximate(params) &&
      !isDecomposed(params) &&
      'The file asks for exact MVA, so JMVA’s answers will differ from the Bard–Schweitzer approximation shown here.',
    ...aboutServers(params, file),
    ...aboutLoadDependence(file),
    addedReference &&
      `JMVA counts throughput at a reference station, and no station is visited exactly once per cycle by ${listOf(counted)}. So the file adds a station, ${addedReference}, that takes no time and makes JMVA’s throughput the same as here.`,
    ...leftOut(params, file, unit),
  );
}
