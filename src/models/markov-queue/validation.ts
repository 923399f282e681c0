import { brief, type Problem, SMALLEST } from '#framework';
import { overload, reachesOne } from '#framework/overload';
import type { QueueParams } from './parameters';
import { beyondTables, hasGeometricTail, mostAtStart, type Queue, queueOf } from './queue';

function joiningProblems(joining: number[] = []): Problem[] {
  return joining.flatMap((probability, n) => {
    if (probability >= SMALLEST || (probability === 0 && n > 0)) return [];
    const fault =
      probability === 0
        ? '0 for n = 0, so nobody would ever enter the empty system. Raise it above 0.'
        : `${brief(probability)} for n = ${n}, which is too small to compute with. Raise it to ${SMALLEST}${n > 0 ? ', or make it 0' : ''}.`;
    return [{ path: `joining.${n}`, message: `Probability of joining (joining) is ${fault}` }];
  });
}

function initialProblems(queue: Queue, initial: number): Problem[] {
  const most = mostAtStart(queue);
  if (initial <= most) return [];
  const limit =
    most === queue.K
      ? 'capacity'
      : most === queue.N + queue.Y
        ? 'number of sources'
        : `probability of joining for n = ${most}`;
  const message =
    `Initial number in system (initial) is ${initial}, but the system never holds more than ${most}. ` +
    `Lower it, or raise the ${limit}.`;
  return [{ path: 'initial', message }];
}

export function validate(params: QueueParams): Problem[] {
  const { servers, capacity, joining, initial } = params;
  const queue = queueOf(params);
  if (queue.K < queue.c) {
    const message =
      `Capacity is ${capacity}, but it includes the customers in service. ` +
      `Raise it to ${servers}, or lower the number of servers to ${capacity}.`;
    return [{ path: 'capacity', message }];
  }
  const problems = joiningProblems(joining);
  return problems.length > 0 ? problems : initialProblems(queue, initial);
}

/** Why the queue grows without bound, or null. Only the last row of each table matters. */
export function overloadOf(queue: Queue): string | null {
  if (!hasGeometricTail(queue)) return null;
  const { lambda, mu, c } = beyondTables(queue);
  if (!queue.hasTables) return overload(lambda, mu, c);
  if (!reachesOne(lambda / (c * mu))) return null;
  const fewest = Math.ceil(lambda / mu) + Number(reachesOne(lambda / (Math.ceil(lambda / mu) * mu)));
  return (
    `When the queue is long, customers join it ${brief(lambda / (c * mu))} times as fast as they are served. ` +
    'That must be below 1, or the queue grows without bound. ' +
    `Keep the arrival rate below ${brief((c * mu * queue.lambda) / lambda, 6)}, or use at least ${brief(fewest)} servers.`
  );
}

export function instability(params: QueueParams): string | null {
  return overloadOf(queueOf(params));
}
