import { isErlangC, type Queue } from '../parameters';
import { arrivalRate, stationary } from './birth-death';

/** Time averages, and flows in customers per unit of time. */
interface Averages {
  busy: number;
  waiting: number;
  admitted: number;
  blocked: number;
  /** The part of the admitted flow that finds every server busy. */
  delayed: number;
  /** P_0. */
  empty: number;
}

/** With a server for everyone, customers do not affect each other, and the load may be of any size. */
function withoutContention({ lambda, mu, N }: Queue): Averages {
  const busy = N === Infinity ? lambda / mu : (N * lambda) / (lambda + mu);
  const empty = Math.exp(N === Infinity ? -busy : -N * Math.log1p(lambda / mu));
  return { busy, waiting: 0, admitted: busy * mu, blocked: 0, delayed: 0, empty };
}

function overStates(queue: Queue, negligible?: number): Averages {
  const { lambda, mu, c, K } = queue;
  const { first, p, beyond } = stationary(queue, negligible);
  const sums: Averages = { busy: 0, waiting: 0, admitted: 0, blocked: 0, delayed: 0, empty: first === 0 ? p[0] : 0 };
  for (let i = 0; i < p.length; i++) {
    const n = first + i;
    const flow = p[i] * arrivalRate(queue, n);
    sums.busy += p[i] * Math.min(n, c);
    if (n > c) sums.waiting += p[i] * (n - c);
    if (n === K) sums.blocked = flow;
    else sums.admitted += flow;
    if (n >= c && n < K) sums.delayed += flow;
  }
  if (beyond > 0) {
    sums.busy += beyond * c;
    sums.waiting += beyond * ((c * mu) / (c * mu - lambda));
    sums.admitted += beyond * lambda;
    sums.delayed += beyond * lambda;
  }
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
  abandonProbability: number;
  utilization: number | null;
  throughput: number;
  lossRate: number;
  conditionalWait: number | null;
  availability: number | null;
}

/** Every measure that is a mean or a probability. Times follow from Little's law over the admitted customers. */
export function means(queue: Queue, negligible?: number): Means {
  const { lambda, mu, c, N, theta } = queue;
  const { busy, waiting, admitted, blocked, delayed, empty } =
    c >= N ? withoutContention(queue) : overStates(queue, negligible);
  const arrivals = admitted + blocked;
  return {
    meanResponseTime: (busy + waiting) / admitted,
    meanWaitingTime: waiting / admitted,
    meanJobs: busy + waiting,
    meanQueue: waiting,
    emptyProbability: empty,
    waitProbability: delayed / arrivals,
    blockingProbability: blocked / arrivals,
    abandonProbability: (theta * waiting) / arrivals,
    utilization: c === Infinity ? null : busy / c,
    throughput: busy * mu,
    lossRate: blocked + theta * waiting,
    conditionalWait: isErlangC(queue) ? 1 / (c * mu - lambda) : delayed > 0 ? waiting / delayed : null,
    // Each idle source sends at rate λ. Unlike 1 − L/N, this cancels nothing.
    availability: N === Infinity ? null : arrivals / (lambda * N),
  };
}
