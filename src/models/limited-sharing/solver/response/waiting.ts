import { UNWATCHED, type Work } from '#framework';
import {
  addScaled,
  type Dense,
  dot,
  fromRows,
  kronecker,
  largest,
  ones,
  rescale,
  rowTimes,
  timesColumn,
  zeros,
} from '#math/dense';
import type { GeometricTail } from '#math/qbd';
import { indicesWhere } from '#math/reachable';
import { uniformize } from '#math/uniformization';
import type { LevelBlocks } from '../chain/levels';
import { stationaryDistribution } from '../chain/stationary';
import type { Service } from '../traffic';
import { Survival } from './survival';

/** A delay with P(delay > x) = start · exp(T x) · weights, where T is nonnegative off its diagonal. */
export interface MatrixExponential {
  start: Float64Array;
  T: Dense;
  weights: Float64Array;
  /** The rate of uniformization, if not the largest on the diagonal of T. */
  fastest?: number;
  /** About the time over which the tail falls by a factor of e. */
  scale: number;
}

/**
 * The waiting time, which is matrix-exponential by Sengupta's age process. A state is (the arrival phase just after the
 * job came, the pool). The entries of start · exp(T x) are the probabilities that the job is first in line at age x,
 * summed over the jobs that were ahead of it.
 */
export interface Wait extends MatrixExponential {
  /** The arrival phases that an arrival can lead to. Only these appear in the states. */
  entryPhases: number[];
}

/** T = I ⊗ S + N A C, where S and C are the pool's generator without, and its rates with, a departure. */
export function waitOf(levels: LevelBlocks, m: number, { first, N, series, total, meanExcess }: GeometricTail): Wait {
  const { D1, sameArrivalPhase, traffic } = levels;
  const pool = levels.pool(m);
  const { up } = levels.serving(m);
  const leaving = rescale(addScaled(pool.move.rowSums(), pool.finish.rowSums()), 1 / m);
  const whole = kronecker(sameArrivalPhase, pool.move, 1 / m).toDense(
    kronecker(D1, pool.replace, 1 / m).premultiply(N),
  );

  const entryPhases = indicesWhere(traffic.arrivals.D1, (_, phase) => D1.col.includes(phase));
  const kept = entryPhases.flatMap((phase) => Array.from(leaving, (_, j) => phase * pool.size + j));
  const T = zeros(kept.length);
  for (const [i, from] of kept.entries()) {
    for (const [j, to] of kept.entries()) T.data[i * T.cols + j] = whole.data[from * whole.cols + to];
    T.data[i * T.cols + i] -= leaving[from % pool.size];
  }
  const start = rescale(up.rowTimes(first), 1 / traffic.rho);
  // (I − N A)⁻¹ 1, through R = A N.
  const weights = addScaled(ones(N.rows), timesColumn(N, series.timesColumn(up.rowSums())));
  return {
    entryPhases,
    start: Float64Array.from(kept, (state) => start[state]),
    T,
    weights: Float64Array.from(kept, (state) => weights[state]),
    fastest: largest(leaving),
    scale: meanExcess / traffic.rho / levels.seenOnArrival(total) || 1,
  };
}

/** About when P(W > x) has fallen to `probability`. */
export function waitHorizon({ start, weights, scale }: MatrixExponential, probability: number): number {
  return scale * Math.max(Math.log(dot(start, weights) / probability), 0);
}

/** The distribution of the service time itself, which is a lower bound on every response time. */
export function serviceAlone({ b, S, scv }: Service): Survival {
  return survivalOf({
    start: Float64Array.from(b),
    T: fromRows(S),
    weights: ones(b.length),
    scale: (1 + scv) / 2,
  });
}

/** The waiting time with m threads, in units of the mean service time. */
export function waitingTime(levels: LevelBlocks, m: number, work: Work = UNWATCHED): Survival {
  return survivalOf(waitOf(levels, m, stationaryDistribution(levels, m, work)));
}

function survivalOf(delay: MatrixExponential): Survival {
  const { T, fastest, weights } = delay;
  const { P, rate } = uniformize(T, fastest);
  let state = delay.start;
  return new Survival({
    rate,
    next() {
      const left = dot(state, weights);
      state = rowTimes(state, P);
      return left;
    },
    seconds: (steps) => steps * (1.5e-9 * T.data.length + 3e-7),
    horizon: (probability) => waitHorizon(delay, probability),
  });
}
