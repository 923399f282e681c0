import { brief, type Problem } from '#framework';
import { sum } from '#math/grid';
import { entriesOf, hasWork, isOpen, referenceOf, visitedBy } from '../parameters/classes';
import { type JobClass, type Matrix, type NetworkParams, namesOf } from '../parameters/network';
import { firstTrap, positive, reachedFrom } from '../parameters/reach';
import { exitProbability, ROW_TOLERANCE } from '../parameters/routing';

/** What is wrong with each row, if anything. */
type Faults = (string | undefined)[];

function openFaults(jobClass: JobClass, routing: Matrix): Faults {
  const faults = routing
    .map(sum)
    .map((total) =>
      total > 1 + ROW_TOLERANCE ? `the row sums to ${brief(total, 10)}. Lower it to 1 or less.` : undefined,
    );
  if (faults.some(Boolean)) return faults;
  const trap = firstTrap(routing, positive(entriesOf(jobClass)), positive(routing.map(exitProbability)));
  if (trap !== undefined)
    faults[trap] = 'jobs that come here can never leave. Make this row, or one that it leads to, sum to less than 1.';
  return faults;
}

/** A station that the class never reaches may have an empty row. */
function closedFaults(routing: Matrix, reference: number, stations: string[]): Faults {
  const reached = reachedFrom(routing, [reference]);
  const faults = routing.map(sum).map((total, i) => {
    if (Math.abs(total - 1) <= ROW_TOLERANCE || (total === 0 && !reached.includes(i))) return undefined;
    return `the row sums to ${brief(total, 10)}. No job enters or leaves a closed class, so make it sum to 1.`;
  });
  if (faults.some(Boolean)) return faults;
  const trap = firstTrap(routing, [reference], [reference]);
  if (trap !== undefined)
    faults[trap] = `jobs never return to ${stations[reference]}, where their cycle starts. Give them a way back.`;
  return faults;
}

function faultsOf(jobClass: JobClass, stations: string[]): Faults {
  const { routing } = jobClass;
  if (!routing) return [];
  return isOpen(jobClass) ? openFaults(jobClass, routing) : closedFaults(routing, referenceOf(jobClass), stations);
}

/** The faults in where the classes' jobs go. */
export function routingProblems(params: NetworkParams): Problem[] {
  const names = namesOf(params);
  return params.classes.flatMap((jobClass, k) => {
    const problem = (field: string, message: string): Problem[] => [{ path: `classes.${k}.${field}`, message }];
    const name = names.classes[k];
    if (jobClass.visits && jobClass.routing)
      return problem('routing', `${name} has both visit ratios and a routing matrix. Keep one.`);
    const misrouted = faultsOf(jobClass, names.stations).flatMap((fault, i) =>
      fault ? problem(`routing.${i}`, `Routing of ${name} from ${names.stations[i]}: ${fault}`) : [],
    );
    if (misrouted.length > 0 || !jobClass.population || hasWork(jobClass)) return misrouted;
    if (visitedBy(jobClass).length === 0)
      return problem('visits', `The visit ratios of ${name} are all 0. Send it to some station.`);
    const message = `The service times of ${name} are 0 wherever it goes, so it would cycle infinitely fast. Raise one.`;
    return problem('serviceTimes', message);
  });
}
