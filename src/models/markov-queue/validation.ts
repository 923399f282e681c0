import type { Problem } from '#framework';
import { overload } from '#framework/overload';
import { isErlangC, type QueueParams, queueOf } from './parameters';

export function validate(params: QueueParams): Problem[] {
  const { servers, capacity, initial } = params;
  const { c, K, N } = queueOf(params);
  if (K < c) {
    const message =
      `Capacity is ${capacity}, but it includes the customers in service. ` +
      `Raise it to ${servers}, or lower the number of servers to ${capacity}.`;
    return [{ path: 'capacity', message }];
  }
  if (initial <= Math.min(K, N)) return [];
  const message =
    `Initial number in system (initial) is ${initial}, but the system never holds more than ${Math.min(K, N)}. ` +
    `Lower it, or raise the ${K <= N ? 'capacity' : 'number of sources'}.`;
  return [{ path: 'initial', message }];
}

export function instability(params: QueueParams): string | null {
  const queue = queueOf(params);
  return isErlangC(queue) ? overload(queue.lambda, queue.mu, queue.c) : null;
}
