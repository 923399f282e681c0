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
  let [busy, effort, waiting, admitted, blocked, balked, delayed, covered] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < p.length; i++) {
    const n = first + i;
    const arriving = p[i] * arrivalRate(queue, n);
    const joining = hasTables ? joiningAt(queue, n) : 1;
    const serving = p[i] * Math.min(n, c);
    busy += serving;
    effort += hasTables ? serving * speedAt(queue, n) : serving;
    if (n > c) waiting += p[i] * (n - c);
    if (n <= Y) covered += p[i];
    if (n === K) blocked = arriving;
    else {
      admitted += arriving * joining;
      balked += arriving * (1 - joining);
      if (n >= c) delayed += arriving * joining;
    }
  }
  if (beyond > 0) {
    const { lambda, mu } = beyondTables(queue);
    const last = first + p.length - 1;
    busy += beyond * c;
    effort += beyond * c * speedAt(queue, last);
    waiting += beyond * (last - c + (c * mu) / (c * mu - lambda));
    admitted += beyond * lambda;
    balked += beyond * queue.lambda * (1 - joiningAt(queue, last));
    delayed += beyond * lambda;
  }
  return { busy, effort, waiting, admitted, blocked, balked, delayed, empty: first === 0 ? p[0] : 0, covered };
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
