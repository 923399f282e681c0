import { counted } from '#text/with-commas';
import type { Values } from '../types';

/** `lines` has the line of the arrival that ends each interarrival time. */
interface Interarrivals extends Values {
  /** The arrivals in order, with the line of the first. */
  times: Float64Array;
  firstLine: number;
}

/** The interarrival times of arrivals in any order. Simultaneous arrivals give zero. */
export function interarrivalsOf({ values: times, lines }: Values, notes: Set<string>): Interarrivals {
  let [rises, falls] = [0, 0];
  for (let index = 1; index < times.length; index++) {
    if (times[index] > times[index - 1]) rises++;
    else if (times[index] < times[index - 1]) falls++;
  }
  const order = new Uint32Array(times.length).map((_, index) => index);
  if (falls > rises) order.reverse();
  const strays = Math.min(rises, falls);
  if (strays > 0) order.sort((a, b) => times[a] - times[b]);
  const later = order.subarray(1);
  if (falls > rises) notes.add('The newest row comes first, so the rows were reversed.');
  if (strays > 0) notes.add(`The times are out of order in ${counted(strays, 'place')}, and were sorted.`);
  return {
    values: new Float64Array(later.length).map((_, k) => times[later[k]] - times[order[k]]),
    lines: new Uint32Array(later.length).map((_, k) => lines[later[k]]),
    times: new Float64Array(order.length).map((_, index) => times[order[index]]),
    firstLine: lines[order[0]],
  };
}
