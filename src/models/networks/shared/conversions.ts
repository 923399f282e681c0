import type { Related } from '#framework';
import { entriesOf, givenVisits, isOpen, referenceOf, unitRateOf } from './parameters/classes';
import { MAX_CLASSES } from './parameters/declarations';
import {
  closedMethodOf,
  hasQueue,
  isOpenMethod,
  type JobClass,
  type NetworkParams,
  type Station,
} from './parameters/network';
import { saturatingTraffic } from './solver/loads';
import { visitsOf } from './solver/traffic';

// The same system in each of the three models. Each result is complete, and has only fields that its model declares.

export type NetworkModelId = 'open-network' | 'closed-network' | 'mixed-network';

export interface Converted {
  model: NetworkModelId;
  params: NetworkParams;
}

/** The mixed network holds every system that the other two do. It has no decomposition, and simulates instead. */
export function toMixed(params: NetworkParams): NetworkParams {
  const classes = params.classes.map((jobClass) => ({ memory: 1, ...jobClass }));
  return { traffic: 1, whenMemoryFull: 'refuse', ...params, classes, method: closedMethodOf(params) };
}

function withArrivals(jobClass: JobClass): JobClass {
  const { arrivalRate = 0, memory: _memory, reference: _reference, ...kept } = jobClass;
  const visits = givenVisits(jobClass);
  const first = Math.max(visits?.findIndex((count) => count > 0) ?? referenceOf(jobClass), 0);
  return {
    ...kept,
    ...(visits && { visits }),
    arrivals: kept.arrivals ?? entriesOf(jobClass).map((_, i) => (i === first ? arrivalRate : 0)),
  };
}

/** Null if a class is closed. Only circulating jobs have a use for the memory and the closed methods. */
export function toOpen({ traffic = 1, stations, classes, method = 'exact' }: NetworkParams): NetworkParams | null {
  if (!classes.every(isOpen)) return null;
  return { traffic, stations, classes: classes.map(withArrivals), method: isOpenMethod(method) ? method : 'exact' };
}

/** Null if a class is open, or a station keeps slots. Only arrivals have a use for the traffic factor, or can be lost. */
export function toClosed(params: NetworkParams): NetworkParams | null {
  if (params.classes.some(isOpen) || params.stations.some(({ slots }) => slots !== undefined)) return null;
  const { traffic: _traffic, ...kept } = toMixed(params);
  const stations = kept.stations.map(
    (station): Station => (station.whenFull ? { ...station, whenFull: 'block' } : station),
  );
  const classes = kept.classes.map(({ arrivalScv: _arrivalScv, ...jobClass }) =>
    jobClass.routing ? jobClass : { ...jobClass, visits: givenVisits(jobClass) },
  );
  return { ...kept, stations, classes };
}

/** The plainest model that holds this network. */
export function simplest(params: NetworkParams): Converted {
  const [open, closed] = [toOpen(params), toClosed(params)];
  if (open) return { model: 'open-network', params: open };
  return closed ? { model: 'closed-network', params: closed } : { model: 'mixed-network', params: toMixed(params) };
}

/** A new class takes this fraction of its bottleneck, so that its effect shows. */
const NEW_LOAD = 0.1;

/** The network as a mixed one with one more class, which starts with the first one's service times. */
export function withClassAdded(params: NetworkParams, kind: 'open' | 'closed'): NetworkParams {
  const { stations, classes } = params;
  const stem = kind === 'open' ? 'Open class' : 'Closed class';
  let name = stem;
  for (let n = 2; classes.some((jobClass) => jobClass.name === name); n++) name = `${stem} ${n}`;
  const serviceTimes = classes[0].serviceTimes.map(
    (time, i) => time || Math.max(...classes.map((jobClass) => jobClass.serviceTimes[i])),
  );
  // Jobs from outside do not think.
  const skipsDelays = kind === 'open' && stations.some(hasQueue);
  const visits = stations.map((station) => Number(!skipsDelays || hasQueue(station)));
  const trial = { stations, classes: [{ name, arrivalRate: 1, serviceTimes, visits }] };
  const limit = saturatingTraffic(trial, visitsOf(trial));
  const arrivalRate = Number.isFinite(limit) ? Number((NEW_LOAD * limit).toPrecision(1)) : unitRateOf(classes[0]) || 1;
  const added = { name, ...(kind === 'open' ? { arrivalRate } : { population: 1 }), serviceTimes, visits };
  return toMixed({ ...params, classes: [...classes, added] });
}

/** From an open or a closed network: the mixed one that has a class of the other kind too. */
export function leadToMixed(params: NetworkParams, kind: 'open' | 'closed'): Related[] {
  if (params.classes.length >= MAX_CLASSES) return [];
  const label = kind === 'open' ? 'Add an open class' : 'Add a closed class';
  return [{ label, model: 'mixed-network', params: () => withClassAdded(params, kind) }];
}
