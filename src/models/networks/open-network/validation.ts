import { brief, type Problem } from '../../../framework';
import { firstTrap, positive } from '../shared/reach';
import { exitShare, ROW_TOLERANCE, rowTotal } from '../shared/routing';
import { namesOf } from '../shared/stations';
import { tooSmall } from '../shared/too-small';
import type { OpenParams } from './parameters';

function routingProblems(params: OpenParams): Problem[] {
  const names = namesOf(params);
  return params.classes.flatMap(({ arrivals, routing }, k) => {
    const problem = (i: number, fault: string): Problem => ({
      path: `classes.${k}.routing.${i}`,
      message: `Routing of ${names.classes[k]} from ${names.stations[i]}: ${fault}`,
    });
    const overfull = routing
      .map(rowTotal)
      .flatMap((total, i) =>
        total > 1 + ROW_TOLERANCE ? [problem(i, `the row sums to ${brief(total, 10)}. Lower it to 1 or less.`)] : [],
      );
    if (overfull.length > 0) return overfull;
    const trap = firstTrap(routing, positive(arrivals), positive(routing.map(exitShare)));
    return trap === undefined
      ? []
      : [problem(trap, 'jobs that come here can never leave. Make this row, or one that it leads to, sum to under 1.')];
  });
}

export function validate(params: OpenParams): Problem[] {
  return [
    ...tooSmall('Traffic factor', 'traffic', params.traffic),
    ...params.classes.flatMap(({ arrivals, serviceTimes }, k) => [
      ...tooSmall('Arrival rate', `classes.${k}.arrivals`, arrivals),
      ...tooSmall('Service time', `classes.${k}.serviceTimes`, serviceTimes),
    ]),
    ...routingProblems(params),
  ];
}
