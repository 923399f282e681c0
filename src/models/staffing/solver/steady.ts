import { erlangA, erlangC } from '#math/erlang';
import { sum } from '#math/grid';
import { firstWhere } from '#math/roots';
import { type Day, type Distribution, deathRate, type Queue, queueIn } from './day';

/** An interval's steady state: the fractions of arrivals that start service in time, that ever do, and that wait. */
export function steadyState(queue: Queue, deadline: number): ReturnType<typeof erlangA> {
  const { lambda, mu, theta, c } = queue;
  if (c === 0) return { within: 0, served: 0, waits: 1 };
  if (lambda === 0) return { within: 1, served: 1, waits: 0 };
  if (theta > 0) return erlangA(queue, deadline);
  const waits = erlangC(c, lambda / mu);
  if (c * mu <= lambda) return { within: 0, served: (c * mu) / lambda, waits };
  return { within: 1 - waits * Math.exp((lambda - c * mu) * deadline), served: 1, waits };
}

/** The fewest servers for which a condition holds, if it holds for all more. The search starts at `guess`. */
export function fewestServers(holds: (c: number) => boolean, guess: number): number {
  if (!holds(guess)) return firstWhere(holds, guess + 1);
  return guess - firstWhere((fewer) => fewer >= guess || !holds(guess - fewer - 1));
}

export function serversNeeded(day: Day): number[] {
  let spare = 1;
  return day.lambdas.map((lambda, i) => {
    if (lambda === 0) return 0;
    const load = lambda / day.mu;
    const holds = (c: number): boolean => steadyState(queueIn(day, i, c), day.deadline).within >= day.target;
    // By the square-root staffing rule, the servers beyond the load grow as its root.
    const needed = fewestServers(holds, Math.max(Math.round(load + spare * Math.sqrt(load)), 1));
    spare = (needed - load) / Math.sqrt(load + 1);
    return needed;
  });
}

/** The need over 1 − shrinkage, rounded up. In doubles 21/(1 − 0.3) is just above 30, which must not make it 31. */
export function withShrinkage(servers: number, shrinkage: number): number {
  return Math.ceil((servers / (1 - shrinkage)) * (1 - 1e-12));
}

/** The likeliest number present in the steady state. It is infinite if there is none. */
export function modeOf({ lambda, mu, theta, c }: Queue): number {
  if (lambda < c * mu) return Math.floor(lambda / mu);
  return theta > 0 ? c + Math.floor((lambda - c * mu) / theta) : Number.POSITIVE_INFINITY;
}

const MAX_STATES = 200_000;

/** The stationary distribution, down to 10⁻³⁰ of its mode. Null if there is none, or if it is very wide. */
export function stationary(queue: Queue): Distribution | null {
  const mode = modeOf(queue);
  if (mode > 1e15) return null;
  const [below, above] = [[1], [1]];
  for (let n = mode; n > 0 && below[mode - n] > 1e-30 && mode - n < MAX_STATES; n--)
    below.push((below[mode - n] * deathRate(queue, n)) / queue.lambda);
  for (let k = 0; above[k] > 1e-30 && k < MAX_STATES; k++)
    above.push((above[k] * queue.lambda) / deathRate(queue, mode + k + 1));
  if (below.length + above.length > MAX_STATES) return null;
  const weights = Float64Array.from(below.reverse().concat(above.slice(1)));
  const total = sum(weights);
  return { first: mode + 1 - below.length, p: weights.map((weight) => weight / total) };
}
