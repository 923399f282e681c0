import { brief } from '#framework';
import { reachesOne } from '#framework/overload';
import { sum } from '#math/grid';
import { loadsOf, namesOf, type PriorityParams } from './parameters';

/** How many classes, from the top, have a steady state. Without priority that is all or none. */
export function stableClasses(params: PriorityParams): number {
  const loads = loadsOf(params);
  const first = loads.findIndex((_, k) => reachesOne(sum(loads.slice(0, k + 1))));
  return first < 0 ? loads.length : params.discipline === 'fcfs' ? 0 : first;
}

export function instability(params: PriorityParams): string | null {
  const through = stableClasses(params);
  if (through === params.classes.length) return null;
  const load = sum(loadsOf(params));
  const who =
    through === 0
      ? 'every class waits ever longer'
      : `only ${namesOf(params).slice(0, through).join(', ')} still ${through === 1 ? 'gets' : 'get'} through`;
  return (
    `The load is ${brief(load)}, and it must be below 1; as it is, ${who}. ` +
    `Keep the traffic below ${brief(params.traffic / load, 6)}, or use at least ${brief(Math.floor(load * params.servers + 1e-9) + 1)} servers.`
  );
}
