import { brief, type Problem } from '../../../framework';
import { firstTrap, positive, reachedFrom } from '../shared/reach';
import { ROW_TOLERANCE, rowTotal } from '../shared/routing';
import { type Matrix, namesOf } from '../shared/stations';
import { tooSmall } from '../shared/too-small';
import { type ClosedClass, type ClosedParams, fits, memoryOf, mixOf } from './parameters';

/** The stations that a class's jobs come to. */
export function visitedBy({ visits, routing = [] }: ClosedClass): number[] {
  return visits ? positive(visits) : reachedFrom(routing, [0]);
}

export function hasWork(jobClass: ClosedClass): boolean {
  return visitedBy(jobClass).some((i) => jobClass.serviceTimes[i] > 0);
}

/** What is wrong with each row, if anything. A station that the class never reaches may have an empty row. */
function routingFaults(routing: Matrix, firstStation: string): (string | undefined)[] {
  const reached = reachedFrom(routing, [0]);
  const faults = routing.map(rowTotal).map((total, i) => {
    if (Math.abs(total - 1) <= ROW_TOLERANCE || (total === 0 && !reached.includes(i))) return undefined;
    return `the row sums to ${brief(total, 10)}. No job enters or leaves a closed network, so make it sum to 1.`;
  });
  if (faults.some(Boolean)) return faults;
  const trap = firstTrap(routing, [0], [0]);
  if (trap !== undefined)
    faults[trap] = `jobs never return to ${firstStation}, where their cycle starts. Give them a way back.`;
  return faults;
}

function classProblems(params: ClosedParams, k: number): Problem[] {
  const jobClass = params.classes[k];
  const names = namesOf(params);
  const problem = (field: string, message: string): Problem => ({ path: `classes.${k}.${field}`, message });
  const name = names.classes[k];
  const misrouted = (jobClass.routing ? routingFaults(jobClass.routing, names.stations[0]) : []).flatMap((fault, i) =>
    fault ? [problem(`routing.${i}`, `Routing of ${name} from ${names.stations[i]}: ${fault}`)] : [],
  );
  if (misrouted.length > 0 || jobClass.population === 0) return misrouted;
  if (visitedBy(jobClass).length === 0)
    return [problem('visits', `Visits of ${name} are all 0. Send it to some station.`)];
  if (hasWork(jobClass)) return [];
  const message = `Service times of ${name} are 0 wherever it goes, so it would cycle infinitely fast. Raise one.`;
  return [problem('serviceTimes', message)];
}

export function validate(params: ClosedParams): Problem[] {
  const problems = params.classes.flatMap(({ serviceTimes, visits, memory }, k) => [
    ...tooSmall('Service time', `classes.${k}.serviceTimes`, serviceTimes),
    ...tooSmall('Visits', `classes.${k}.visits`, visits),
    ...tooSmall('Memory a job', `classes.${k}.memory`, memory),
    ...classProblems(params, k),
  ]);
  problems.push(...tooSmall('Memory size', 'memory', params.memory));
  const needed = memoryOf(params, mixOf(params));
  if (params.memory !== undefined && !fits(needed, params.memory)) {
    problems.push({
      path: 'memory',
      message:
        `The jobs need ${brief(needed, 10)} units of memory, and the memory size is ${brief(params.memory, 10)}. ` +
        'Raise it, or lower a population.',
    });
  }
  return problems;
}
