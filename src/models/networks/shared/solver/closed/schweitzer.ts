import { Matrix, solve } from 'ml-matrix';
import { Refusal } from '#framework';
import { NotConverged } from '#math/convergence';
import { erlangC } from '#math/erlang';
import { sum } from '#math/grid';
import {
  type Equilibria,
  type Equilibrium,
  type Network,
  type Queue,
  type Reduced,
  reduce,
  restore,
} from './reduction';

// The Bard–Schweitzer approximation: an arriving job of class k sees the mean state, less 1/N_k of its own class. With
// c servers it waits (W + C)/c service times, where W is the number that it sees waiting, and C is the probability that
// all servers are busy, from Erlang's formula. The usual fixed-point iteration needs about N rounds where two
// bottlenecks nearly tie, so the equations are solved for the throughputs by Newton's method.

/** The waiting at one queue, given the throughputs. */
interface Waiting {
  /** By class, and last for a job from outside, in service times. */
  delay: number[];
  /** ∂ delay_k / ∂ ln X_l, indexed [k][l]. */
  slopes: number[][];
}

/** Null if the queue cannot carry these throughputs. */
function waitingAt({ rate: c, demands, openWork }: Queue, N: number[], X: number[]): Waiting | null {
  // A job from outside comes last, as a class with no circulating jobs.
  const busy = [...X.map((x, k) => x * demands[k]), 0];
  const own = busy.map((a, k) => (a > 0 ? a / N[k] : 0));
  const allBusy = sum(busy) + openWork;
  const seen = own.map((a) => allBusy - a);
  const C = seen.map((a) => (a > 0 ? erlangC(c, a) : 0));
  const dC = seen.map((a, k) => (a > 0 && a < c ? (C[k] * (c - a)) / a + (C[k] * (1 - C[k])) / (c - a) : 0));
  // Class k has W_k = busy_k (W − W_k/N_k + C_k)/(c − ρ) jobs waiting, which is linear: W_k = u_k (W + C_k).
  // The open jobs that wait too are in proportion to the delay, which is what takes their work ρ off c.
  const spare = c - openWork;
  const scale = own.map((a) => 1 / (spare + a));
  const u = busy.map((a, k) => a * scale[k]);
  const slack = 1 - sum(u);
  if (!(slack > 0)) return null;
  const W = sum(u.map((weight, k) => weight * C[k])) / slack;

  const pull = sum(u.map((weight, k) => weight * dC[k]));
  const dW = u.map(
    (weight, l) => (weight * spare * scale[l] * (W + C[l]) + pull * busy[l] - weight * dC[l] * own[l]) / slack,
  );
  const delay = C.map((allBusyProbability, k) => scale[k] * (W + allBusyProbability));
  const slopes = delay.map((wait, k) =>
    dW.map((change, l) => scale[k] * (change + dC[k] * busy[l] - (k === l ? own[k] * (dC[k] + wait) : 0))),
  );
  return { delay, slopes };
}

interface Point {
  X: number[];
  waiting: Waiting[];
  /** Each class's cycle time. */
  cycle: number[];
}

function pointAt({ queues, delay }: Reduced, N: number[], X: number[]): Point | null {
  const waiting = queues.map((queue) => waitingAt(queue, N, X));
  if (!waiting.every((found) => found !== null)) return null;
  const cycle = delay.map((Z, k) =>
    queues.reduce((T, { demands }, q) => T + demands[k] * (1 + waiting[q].delay[k]), Z),
  );
  return { X, waiting, cycle };
}

/** Each class's relative error in reaching `target` jobs, by Little's law. It is nearly linear at saturation. */
function misses({ X, cycle }: Point, target: number[]): number[] {
  return target.map((jobs, k) => (jobs > 0 ? 1 - jobs / (X[k] * cycle[k]) : 0));
}

function missOf(point: Point, target: number[]): number {
  return Math.hypot(...misses(point, target));
}

const MAX_NEWTON_STEPS = 200;
const MIN_STEP = 2 ** -30;

/** Damped Newton steps, until the miss is under `tolerance` or no step lowers it. */
function approach(reduced: Reduced, N: number[], start: Point, target: number[], tolerance: number): Point {
  let point = start;
  for (let step = 0; step < MAX_NEWTON_STEPS && missOf(point, target) > tolerance; step++) {
    const from = point;
    const miss = misses(from, target);
    const jacobian = N.map((jobs, k) =>
      N.map((_, l) => {
        const slope = reduced.queues.reduce((s, { demands }, q) => s + demands[k] * from.waiting[q].slopes[k][l], 0);
        return (k === l ? 1 : 0) + (jobs > 0 ? slope / from.cycle[k] : 0);
      }),
    );
    const wanted = Matrix.columnVector(miss.map((m) => -m / (1 - m)));
    const direction = solve(new Matrix(jacobian), wanted).to1DArray();
    for (let length = 1; point === from; length /= 2) {
      if (length < MIN_STEP) return point;
      if (direction.some((change) => !(length * change > -1))) continue;
      const trial = pointAt(
        reduced,
        N,
        from.X.map((x, k) => x + x * length * direction[k]),
      );
      if (trial && missOf(trial, target) < Math.hypot(...miss)) point = trial;
    }
  }
  return point;
}

const GROWTH = 4;
const ON_THE_WAY = 0.05;
const TOLERANCE = 1e-13;

function approximately(network: Network): Equilibrium {
  const N = network.populations;
  const reduced = reduce(network);
  if (reduced.queues.some(({ peak }) => peak)) {
    throw new Refusal(
      'unsupported',
      'The approximate method cannot handle load-dependent service rates. Choose an exact method, or use simulation.',
    );
  }
  const jobs = sum(N);
  // With half a job in all no queue can saturate. From there the jobs are let in by stages.
  let admitted = 0.5 / Math.max(jobs, 1);
  const alone = reduced.delay.map(
    (Z, k) => Z + sum(reduced.queues.map(({ demands, openWork, rate }) => demands[k] / (1 - openWork / rate))),
  );
  const start = N.map((count, k) => (count > 0 ? (admitted * count) / alone[k] : 0));
  let point = pointAt(reduced, N, start) as Point;
  while (admitted < 1) {
    admitted = Math.min(admitted * GROWTH, 1);
    const target = N.map((count) => admitted * count);
    point = approach(reduced, N, point, target, admitted < 1 ? ON_THE_WAY : TOLERANCE);
  }
  // A saturated queue's slack is about 1/jobs, so its length cannot be known better than jobs × rounding.
  const spare = Math.min(1, ...reduced.queues.map(({ openWork, rate }) => 1 - openWork / rate));
  if (!(missOf(point, N) <= 1e-11 + Math.min((64 * Number.EPSILON * jobs) / spare, 1e-5)))
    throw new NotConverged('The approximate method');
  const { X, waiting } = point;
  return restore(network, reduced, N, {
    throughput: (k) => X[k],
    slowdown: (arrival, q) => 1 + waiting[q].delay[arrival ?? N.length],
  });
}

export function schweitzer(network: Network): Equilibria {
  return { at: (populations) => approximately({ ...network, populations }), log10Constant: null };
}
