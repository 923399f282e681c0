import type { QuantityWriter } from '#diagram-kit';
import { brief, type MeasureValues } from '#framework';
import { shortened } from '#text/shorten';
import { arrivalScvOf, givenVisits, isOpen, ratesOf } from '../parameters/classes';
import { type JobClass, type NetworkParams, namesOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { isApproximate } from '../solver';
import type { LegendItem } from './Legend';

/** Whether other routings fit the same visit ratios. That takes over two nodes, counting the outside. */
function hasChosenPaths(jobClass: JobClass): boolean {
  const visits = givenVisits(jobClass);
  return visits !== undefined && positive(visits).length + Number(isOpen(jobClass)) > 2;
}

/** Each class with its population or its rate. */
export function classItems(params: NetworkParams, write: QuantityWriter): LegendItem[] {
  const rates = ratesOf(params);
  return namesOf(params).classes.map((name, k) => {
    const { population } = params.classes[k];
    const scv = arrivalScvOf(params.classes[k]);
    const spread = scv === 1 ? '' : `, SCV ${brief(scv, 3)}`;
    const size = population === undefined ? `λ = ${write(rates[k], 'rate', 3)}${spread}` : `N = ${brief(population)}`;
    const of = ['population', 'arrivalRate', 'arrivals', 'arrivalScv', 'memory'].map(
      (field) => `classes.${k}.${field}`,
    );
    return { text: `${shortened(name, 16)}, ${size}`, tone: k, of };
  });
}

export function memoryItems({ memory, whenMemoryFull }: NetworkParams, waiting?: number): LegendItem[] {
  if (memory === undefined) return [];
  const queue = whenMemoryFull === 'wait' && waiting !== undefined ? `, ${brief(waiting, 3)} waiting` : '';
  return [{ text: `Memory ${brief(memory)}${queue}`, of: ['memory', 'whenMemoryFull'] }];
}

export function caveatsOf(params: NetworkParams, measures: MeasureValues, omitted: number): string[] {
  return [
    omitted > 0 && `${omitted} less likely routes are not drawn`,
    params.classes.some(hasChosenPaths) && 'Routing fitted to visit ratios',
    measures.stationUtilization !== undefined && isApproximate(params) && 'Values are approximate',
  ].filter((caveat) => typeof caveat === 'string');
}
