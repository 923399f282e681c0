import type { StaffingParams } from '../parameters';

/** The queue during one interval. The solver's unit of time is the interval's length. */
export interface Queue {
  lambda: number;
  mu: number;
  theta: number;
  c: number;
}

/** A day without its roster, in the same unit. */
export interface Day extends Pick<Queue, 'mu' | 'theta'> {
  lambdas: number[];
  deadline: number;
  target: number;
}

/** The probabilities of `first`, `first` + 1, … customers. Those outside this range are negligible. */
export interface Distribution {
  first: number;
  p: Float64Array;
}

export const EMPTY: Distribution = { first: 0, p: Float64Array.of(1) };

export function dayOf(params: StaffingParams): Day {
  const { arrivals, demand, interval, meanService, abandonment, deadline, serviceLevel } = params;
  return {
    lambdas: arrivals.map((count) => count * demand),
    mu: interval / meanService,
    theta: abandonment * interval,
    deadline: deadline / interval,
    target: serviceLevel,
  };
}

export function queueIn({ lambdas, mu, theta }: Day, i: number, c: number): Queue {
  return { lambda: lambdas[i], mu, theta, c };
}

export function deathRate({ mu, theta, c }: Queue, n: number): number {
  return n <= c ? n * mu : c * mu + (n - c) * theta;
}

export function meanOf({ first, p }: Distribution, value: (n: number) => number): number {
  let mean = 0;
  for (let i = 0; i < p.length; i++) mean += p[i] * value(first + i);
  return mean;
}
