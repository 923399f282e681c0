import { brief, Refusal } from '#framework';
import { indicesWhere } from '#math/reachable';
import { limitedStations } from '../parameters/capacity';
import { arrivalScvOf, isOpen, runningClasses, visitedBy, visitorsOf } from '../parameters/classes';
import { jobsWaitForMemory } from '../parameters/memory';
import { hasQueue, type NetworkParams, namesOf, serversOf, serviceOf } from '../parameters/network';

/** Service times this close, as 1/3 typed in two ways, are the same. */
const TOLERANCE = 1e-9;

function firstComeFault(params: NetworkParams): string | null {
  const firstCome = indicesWhere(params.stations, (station) => station.type === 'fcfs' && hasQueue(station));
  const visitors = firstCome.length > 0 ? visitorsOf(params) : [];
  for (const i of firstCome) {
    const timeOf = (k: number): number => params.classes[k].serviceTimes[i];
    const scvOf = (k: number): number => serviceOf(params.classes[k], i).scv;
    const [first] = visitors[i];
    const odd = visitors[i].find((k) => Math.abs(timeOf(k) - timeOf(first)) > TOLERANCE * timeOf(first));
    const varied = visitors[i].find((k) => timeOf(k) > 0 && scvOf(k) !== 1);
    if (odd === undefined && varied === undefined) continue;
    const names = namesOf(params);
    const told = (k: number, of: typeof timeOf): string => `${brief(of(k), 10)} for ${names.classes[k]}`;
    const [fault, cure] =
      odd === undefined
        ? [`the SCV of its service times is ${told(varied as number, scvOf)}`, 'Set the SCV to 1']
        : [`its mean service time is ${told(first, timeOf)} and ${told(odd, timeOf)}`, 'Make the times equal'];
    return (
      `${names.stations[i]} is first come, first served, but ${fault}, so the network has no product form. ` +
      `${cure}, change its type to processor sharing (ps), or use simulation.`
    );
  }
  return null;
}

/** BCMP counts every order of an LCFS stack, but a job that never leaves the station stays below every arrival. */
function lastComeFault(params: NetworkParams): string | null {
  const { stations, classes } = params;
  const stacks = indicesWhere(stations, (station) => station.type === 'lcfs' && serversOf(station) === 1);
  if (stacks.length === 0) return null;
  const running = runningClasses(params);
  const timedAt = classes.map((jobClass) => visitedBy(jobClass).filter((i) => jobClass.serviceTimes[i] > 0));
  for (const i of stacks) {
    const staying = running.find((k) => !isOpen(classes[k]) && timedAt[k].every((j) => j === i));
    if (staying === undefined || !running.some((k) => isOpen(classes[k]) && timedAt[k].includes(i))) continue;
    const names = namesOf(params);
    return (
      `The jobs of ${names.classes[staying]} never leave ${names.stations[i]}, which is last come, first served, so ` +
      'jobs from outside always go ahead of them. Change its type to processor sharing (ps), or use simulation.'
    );
  }
  return null;
}

/** Why a station's order of service breaks the BCMP theorem, or null if none does. */
export function serviceFault(params: NetworkParams): string | null {
  return firstComeFault(params) ?? lastComeFault(params);
}

/** Every exact method needs Poisson arrivals. */
export function arrivalFault(params: NetworkParams): string | null {
  const k = runningClasses(params).find((running) => arrivalScvOf(params.classes[running]) !== 1);
  if (k === undefined) return null;
  return (
    `The interarrival times of ${namesOf(params).classes[k]} have an SCV of ${brief(arrivalScvOf(params.classes[k]), 10)}, ` +
    'so its arrivals are not Poisson, as an exact answer needs. Set the SCV to 1, or use simulation.'
  );
}

/** Why the BCMP theorem does not hold, or null if it does. */
export function productFormFault(params: NetworkParams): string | null {
  const [limited] = limitedStations(params);
  if (limited !== undefined) {
    return `${namesOf(params).stations[limited]} can be full, so the network has no product form, which is needed here. Make its capacity unlimited.`;
  }
  if (jobsWaitForMemory(params)) {
    return 'Jobs wait for memory, so the network has no product form, which is needed here. Raise the memory size.';
  }
  return arrivalFault(params) ?? serviceFault(params);
}

export function requireSupported(fault: string | null): void {
  if (fault) throw new Refusal('unsupported', fault);
}
