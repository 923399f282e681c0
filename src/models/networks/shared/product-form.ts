import { brief, Refusal } from '../../../framework';
import { hasQueue, type NetworkParams, namesOf } from './stations';

/** Service times this close, as 1/3 typed in two ways, are the same. */
const TOLERANCE = 1e-9;

/** Why the BCMP theorem does not hold, or null if it does. `comes` says whether any job of a class visits a station. */
export function productFormFault(params: NetworkParams, comes: (k: number, i: number) => boolean): string | null {
  for (const [i, station] of params.stations.entries()) {
    if (station.type !== 'fcfs' || !hasQueue(station)) continue;
    const timeOf = (k: number): number => params.classes[k].serviceTimes[i];
    const [first, ...others] = params.classes.flatMap((_, k) => (comes(k, i) ? [k] : []));
    const odd = others.find((k) => Math.abs(timeOf(k) - timeOf(first)) > TOLERANCE * timeOf(first));
    if (odd === undefined) continue;
    const names = namesOf(params);
    const told = (k: number): string => `${brief(timeOf(k), 10)} for ${names.classes[k]}`;
    return (
      `${names.stations[i]} is first come, first served, but its mean service time is ${told(first)} and ${told(odd)}, ` +
      'so the network has no product form. Make the times equal, change its type to processor sharing (ps), ' +
      'or use simulation.'
    );
  }
  return null;
}

export function requireProductForm(fault: string | null): void {
  if (fault) throw new Refusal('unsupported', fault);
}
