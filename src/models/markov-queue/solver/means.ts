import { beyondTables, hasNoContention, isErlangC, joiningAt, type Queue, speedAt } from '../queue';
import { arrivalRate, stationary } from './birth-death';

/** Time averages, and flows in customers per unit of time. */
interface Averages {
  busy: number;
  /** The busy servers, each counted with its load-dependent factor. */
  effort: number;
  waiting: number;
  admitted: number;
  blocked: number;
  balked: number;
  /** The part of the admitted flow that finds every server busy. */
  delayed: number;
  /** P_0. */
  empty: number;
  /** The probability that the spares cover everyone present. */
  covered: number;
}

/** With a server for everyone, customers do not affect each other, and the load may be of any size. */
function withoutContention({ lambda, mu, N }: Queue): Averages {
  const busy = N === Infinity ? lambda / mu : (N * lambda) / (lambda + mu);
  const empty = Math.exp(N === Infinity ? -busy : -N * Math.log1p(lambda / mu));
  return {
    busy,
    effort: busy,
    waiting: 0,
    admitted: busy * mu,
    blocked: 0,
    balked: 0,
    delayed: 0,
    empty,
    covered: empty,
  };
}

function overStates(queue: Queue, negligible?: number): Averages {
  const { c, K, Y, hasTables } = queue;
  const { first, p, beyond } = stationary(queue, negligible);
  const sums = { busy: 0, effort: 0, waiting: 0, admitted: 0, blocked: 0, balked: 0, delayed: 0, empty: 0, covered: 0 };
  for (let i = 0; i < p.length; i++) {
    const n = first + i;
    let flow = p[i] * arrivalRate(queue, n);
    sums.busy += p[i] * Math.min(n, c);
    if (hasTables) {
      sums.effort += p[i] * Math.min(n, c) * speedAt(queue, n);
      if (n < K) {
        sums.balked += flow * (1 - joiningAt(queue, n));
        flow *= joiningAt(queue, n);
      }
    }
    if (n > c) sums.waiting += p[i] * (n - c);
    if (n === K) sums.blocked = flow;
    else sums.admitted += flow;
    if (n >= c && n < K) sums.delayed += flow;
  }
  if (beyond > 0) {
    const { lambda, mu } = beyondTables(queue);
    const last = first + p.length - 1;
    sums.busy += beyond * c;
    sums.effort += beyond * c * speedAt(queue, last);
    sums.waiting += beyond * (last - c + (c * mu) / (c * mu - lambda));
    sums.admitted += beyond * lambda;
    sums.balked += beyond * queue.lambda * (1 - joiningAt(queue, last));
    sums.delayed += beyond * lambda;
  }
  if (!hasTables) sums.effort = sums.busy;
  if (first === 0) sums.empty = p[0];
  for (let i = 0; i <= Y - first && i < p.length; i++) sums.covered += p[i];
  return sums;
}

export interface Means {
  meanResponseTime: number;
  meanWaitingTime: number;
  meanJobs: number;
  meanQueue: number;
  emptyProbability: number;
  waitProbability: number;
  blockingProbability: number;
  balkProbability: number;
  abandonProbability: number;
  utilization: number | null;
  throughput: number;
  lossRate: number;
  conditionalWait: number | null;
  availability: number | null;
  meanWorking: number | null;
  allWorkingProbability: number | null;
}

/** Every measure that is a mean or a probability. Times follow from Little's law over the admitted customers. */
export function means(queue: Queue, negligible?: number): Means {
  const { lambda, mu, c, N, theta } = queue;
  const { busy, effort, waiting, admitted, blocked, balked, delayed, empty, covered } = hasNoContention(queue)
    ? withoutContention(queue)
    : overStates(queue, negligible);
  const arrivals = admitted + blocked + balked;
  return {
    meanResponseTime: (busy + waiting) / admitted,
    meanWaitingTime: waiting / admitted,
    meanJobs: busy + waiting,
    meanQueue: waiting,
    emptyProbability: empty,
    waitProbability: delayed / arrivals,
    blockingProbability: blocked / arrivals,
    balkProbability: balked / arrivals,
    abandonProbability: (theta * waiting) / arrivals,
    utilization: c === Infinity ? null : busy / c,
    throughput: effort * mu,
    lossRate: blocked + balked + theta * waiting,
    conditionalWait: isErlangC(queue) ? 1 / (c * mu - lambda) : delayed > 0 ? waiting / delayed : null,
    // Each idle source sends at rate λ. Unlike 1 − L/N, this cancels nothing.
    availability: N === Infinity ? null : arrivals / (lambda * N),
    meanWorking: N === Infinity ? null : arrivals / lambda,
    allWorkingProbability: N === Infinity ? null : covered,
  };
}
