import { Refusal } from '#framework';
import { sum } from '#math/grid';
import { printable } from '#text/printable';
import { isOpen, mixOf, ratesOf } from '../parameters/classes';
import {
  hasQueue,
  labelsOf,
  loadDependentRates,
  type NetworkParams,
  type Station,
  serversOf,
  serviceRateAt,
} from '../parameters/network';
import { productFormFault } from '../solver/product-form';
import { visitsOf } from '../solver/traffic';
import { validate } from '../validation';
import { element } from './xml';

/** JMVA wants a load-dependent station's time for every number of jobs. */
const MAX_TIMES = 100_000;

/**
 * Chooses a reference station. One with a visit ratio of 1 leaves the throughput unchanged, and a delay is preferred.
 */
function referenceOf(stations: Station[], visits: number[]): number {
  const once = visits.flatMap((count, i) => (Math.abs(count - 1) < 1e-12 ? [i] : []));
  return (
    once.find((i) => !hasQueue(stations[i])) ??
    once[0] ??
    Math.max(
      visits.findIndex((count) => count > 0),
      0,
    )
  );
}

function stationElement(params: NetworkParams, i: number, name: string, classes: string[], visits: number[]): string[] {
  const station = params.stations[i];
  const speeds = loadDependentRates(station);
  const length = Math.max(sum(mixOf(params)), speeds?.length ?? 0);
  if (speeds && length > MAX_TIMES) {
    throw new Refusal(
      'too-large',
      `A JMVA file lists the time at ${name} for each number of jobs, and at most ${MAX_TIMES} are written. Lower a population.`,
    );
  }
  const times = params.classes.flatMap(({ serviceTimes }, k) => {
    const of = { customerclass: classes[k] };
    if (!speeds) return element('servicetime', of, String(serviceTimes[i]));
    return element(
      'servicetimes',
      of,
      Array.from({ length }, (_, n) => serviceTimes[i] / serviceRateAt(station, n + 1)).join(';'),
    );
  });
  const counts = visits.flatMap((count, k) => element('visit', { customerclass: classes[k] }, String(count)));
  const content = [...element('servicetimes', {}, times), ...element('visits', {}, counts)];
  if (!hasQueue(station)) return element('delaystation', { name }, content);
  return element(speeds ? 'ldstation' : 'listation', { name, servers: serversOf(station) }, content);
}

/**
 * Writes a product-form network as a JMVA file. Disciplines, routing, memory and slots are omitted, as the queue
 * lengths do not depend on them.
 */
export function writeJmva(params: NetworkParams): string {
  const [problem] = validate(params);
  if (problem) throw new Refusal('invalid', problem.message);
  const fault = productFormFault(params);
  if (fault) throw new Refusal('unsupported', `A JMVA file holds only a network with product form. ${fault}`);
  const cleaned = (items: { name: string }[]): { name: string }[] =>
    items.map(({ name }) => ({ name: printable(name).trim() }));
  const [stations, classes] = [
    labelsOf(cleaned(params.stations), 'Station'),
    labelsOf(cleaned(params.classes), 'Class'),
  ];
  const [visits, rates] = [visitsOf(params), ratesOf(params)];
  const loads = params.classes.flatMap(({ population }, k) =>
    population === undefined
      ? element('openclass', { name: classes[k], rate: rates[k] })
      : element('closedclass', { name: classes[k], population }),
  );
  const references = params.classes.flatMap((jobClass, k) =>
    element('Class', {
      name: classes[k],
      refStation: isOpen(jobClass) ? 'Arrival Process' : stations[referenceOf(params.stations, visits[k])],
    }),
  );
  const stationElements = stations.flatMap((name, i) =>
    stationElement(
      params,
      i,
      name,
      classes,
      visits.map((row) => row[i]),
    ),
  );
  const schema = {
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:noNamespaceSchemaLocation': 'JMTmodel.xsd',
  };
  const model = element('model', schema, [
    ...element('parameters', {}, [
      ...element('classes', { number: classes.length }, loads),
      ...element('stations', { number: stations.length }, stationElements),
      ...element('ReferenceStation', { number: classes.length }, references),
    ]),
    ...element('algParams', {}, [
      ...element('algType', { maxSamples: 10_000, name: 'MVA', tolerance: '1.0E-7' }),
      ...element('compareAlgs', { value: 'false' }),
    ]),
  ]);
  return ['<?xml version="1.0" encoding="UTF-8" standalone="no"?>', ...model, ''].join('\n');
}
