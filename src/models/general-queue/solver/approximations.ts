import { erlangC } from '#math/erlang';
import { isDeterministic, type Queue } from '../queue';

// Formulas in two moments, for a stable G/G/c queue.

/** The mean wait if customers are delayed with this probability. */
function scaled(queue: Queue, delayed: number): number {
  const { c, offered, interarrival, effective } = queue;
  return isDeterministic(queue)
    ? 0
    : ((interarrival.scv + effective.scv) / 2) * (delayed / (c - offered)) * effective.mean;
}

/** With one server this is Kingman's formula, and with Poisson arrivals too it is Pollaczek and Khinchine's. */
export function allenCunneenWait(queue: Queue): number {
  return scaled(queue, erlangC(queue.c, queue.offered));
}

export function sakasegawaWait(queue: Queue): number {
  return scaled(queue, (queue.offered / queue.c) ** (Math.sqrt(2 * (queue.c + 1)) - 1));
}

/**
 * For several servers it is the bound of one server that gets every cth customer, since taking turns gives a mean wait
 * at least as long as one queue does (Wolff).
 */
export function kingmanBound(queue: Queue): number {
  const { lambda, c, offered, interarrival, effective } = queue;
  if (isDeterministic(queue)) return 0;
  return (c * interarrival.scv + offered ** 2 * effective.scv) / (2 * lambda * (c - offered));
}
