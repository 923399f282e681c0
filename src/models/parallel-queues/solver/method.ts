import { choicesOf, isStale, type ParallelParams, ruleOf } from '../parameters';

/** The truncation of the chain of sorted lengths is accurate for up to this many queues. */
const MAX_SORTED_QUEUES = 4;

/** Whether jockeying affects the answer in double precision. With one queue, a customer has nowhere to go. */
function jockeys({ queues, lambda, mu, alpha }: ParallelParams): boolean {
  // A queue's relaxation time is about 1/μ(1 − ρ)², and jockeying that is far slower changes nothing.
  return queues > 1 && alpha > 0 && alpha / mu >= 1e-17 * (1 - lambda / mu) ** 2;
}

type Method = 'separate' | 'two-jockeying' | 'round-robin' | 'pooled' | 'sorted';

/** How these parameters are solved, or why only simulation can tell. */
export function methodOf(params: ParallelParams): { method: Method; why?: undefined } | { method: null; why: string } {
  const rule = ruleOf(params);
  const unsolved = (what: string, cure: string): { method: null; why: string } => ({
    method: null,
    why: `${what} has no exact solution here. Simulate it, or ${cure}.`,
  });
  if (rule === 'random') {
    if (!jockeys(params)) return { method: 'separate' };
    if (params.queues === 2) return { method: 'two-jockeying' };
    return unsolved('Jockeying among more than two queues', 'use two servers or a jockeying rate of 0');
  }
  if (jockeys(params)) return unsolved('Jockeying under this dispatching policy', 'set the jockeying rate to 0');
  if (isStale(params)) return unsolved('Dispatching on stale information', 'set the update interval to 0');
  if (rule === 'round-robin') return { method: rule };
  if (rule === 'least-work') return { method: 'pooled' };
  if (params.queues <= MAX_SORTED_QUEUES) return { method: 'sorted' };
  return unsolved(
    `Joining the shortest of ${choicesOf(params)} among ${params.queues} queues`,
    `use at most ${MAX_SORTED_QUEUES} servers`,
  );
}
