import { brief, type Problem } from '#framework';
import { sum } from '#math/grid';
import { capacityOf, hasFiniteCapacity } from '../parameters/capacity';
import { mixOf, visitedBy } from '../parameters/classes';
import { fits, leastMemory, memoryOf } from '../parameters/memory';
import { type NetworkParams, namesOf } from '../parameters/network';
import { routingProblems } from './routing';
import { tooSmall } from './too-small';

function memoryProblems(params: NetworkParams): Problem[] {
  const waiting = params.whenMemoryFull === 'wait';
  const needed = waiting ? leastMemory(params) : memoryOf(params, mixOf(params));
  if (fits(needed, params.memory)) return [];
  const amounts = `need ${brief(needed, 10)} units of memory, and the memory size is ${brief(params.memory ?? 0, 10)}.`;
  const message = waiting
    ? `The largest job that can wait, and the jobs that visit no delay station and so never release their memory, together ${amounts} Raise it.`
    : `The jobs ${amounts} Raise it, lower a population, or let jobs wait for memory.`;
  return [{ path: 'memory', message }];
}

/** A set of stations must have the capacity for the jobs that go nowhere else. */
function capacityProblems(params: NetworkParams): Problem[] {
  if (!hasFiniteCapacity(params)) return [];
  const mix = mixOf(params);
  const visited = params.classes.map((jobClass, k) => (mix[k] > 0 ? visitedBy(jobClass) : []));
  for (const stations of [...visited, [...new Set(visited.flat())]]) {
    const confined = mix.map((jobs, k) => (visited[k].every((i) => stations.includes(i)) ? jobs : 0));
    const capacity = sum(stations.map((i) => capacityOf(params.stations[i])));
    if (sum(confined) <= capacity) continue;
    const names = namesOf(params).stations;
    const message =
      `${brief(sum(confined))} jobs circulate among ${stations.map((i) => names[i]).join(', ')}, whose total capacity ` +
      `is ${brief(capacity)}. Raise a capacity, or lower a population.`;
    return [{ path: `classes.${confined.findIndex((jobs) => jobs > 0)}.population`, message }];
  }
  return [];
}

export function validate(params: NetworkParams): Problem[] {
  const misrouted = routingProblems(params);
  return [
    ...tooSmall('Traffic factor', 'traffic', params.traffic),
    ...params.classes.flatMap(({ arrivals, arrivalRate, serviceTimes, visits, memory }, k) => [
      ...tooSmall('Arrival rate', `classes.${k}.arrivals`, arrivals),
      ...tooSmall('Arrival rate', `classes.${k}.arrivalRate`, arrivalRate),
      ...tooSmall('Service time', `classes.${k}.serviceTimes`, serviceTimes),
      ...tooSmall('Visit ratio', `classes.${k}.visits`, visits),
      ...tooSmall('Memory per job', `classes.${k}.memory`, memory),
    ]),
    ...misrouted,
    ...tooSmall('Memory size', 'memory', params.memory),
    ...memoryProblems(params),
    ...(misrouted.length > 0 ? [] : capacityProblems(params)),
  ];
}
