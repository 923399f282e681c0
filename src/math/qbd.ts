import { NotConverged } from './convergence';
import {
  addScaled,
  type Dense,
  dot,
  fundamentalMatrix,
  type GeometricSum,
  geometricSum,
  largest,
  rescale,
  rowTimes,
  scratchMatrix,
  timesColumn,
  vector,
  zeros,
} from './dense';
import { sum } from './grid';
import { stationary } from './gth';
import { type Level, reduceLevels } from './qbd-reduction';

export type { Level };

/**
 * A level of the QBD after the levels below it are censored. It does not depend on the levels above, so QBDs that
 * differ only higher up can share it. If π is this level's stationary vector, the lower levels have the probability π ·
 * mass / scale, and add π · moment / scale to the mean level.
 */
export interface CensoredLevel {
  index: number;
  level: Level;
  /** The rates from phase to phase within the level, or by way of those below. */
  rates: Dense;
  mass: Float64Array;
  moment: Float64Array;
  /** Keeps `mass` and `moment` in range under a light load. It may underflow to 0. */
  scale: number;
}

/** Level 0. Its `down` block is never read. */
export function lowestLevel(level: Level): CensoredLevel {
  const none = new Float64Array(level.local.rows);
  return { index: 0, level, rates: level.local.toDense(), mass: none, moment: none, scale: 1 };
}

/** The mean time in each phase of the level before the chain first goes above it. */
function timeBeforeRising(censored: CensoredLevel, into?: Dense): Dense {
  return fundamentalMatrix(censored.rates, censored.level.up.rowSums(), into);
}

const [stayScratch, risesScratch, ratesScratch] = Array.from({ length: 3 }, scratchMatrix);

/**
 * One upward step of linear level reduction (Gaver, Jacobs and Latouche). To save memory, the rates of a `temporary`
 * result are overwritten by the next temporary one.
 */
export function nextLevel(
  below: CensoredLevel,
  level: Level,
  temporary = false,
  stay: Dense = timeBeforeRising(below, stayScratch(below.rates.rows)),
): CensoredLevel {
  const { up } = below.level;
  const carried = (sums: Float64Array, own: number): Float64Array =>
    level.down.timesColumn(timesColumn(stay, addScaled(vector(sums.length).fill(own * below.scale), sums)));
  const rises = up.premultiply(stay, risesScratch(up.rows, up.cols));
  const mass = carried(below.mass, 1);
  const shrink = 1 / Math.max(largest(mass), 1);
  return {
    index: below.index + 1,
    level,
    rates: level.local.toDense(level.down.times(rises, temporary ? ratesScratch(up.cols) : undefined)),
    mass: rescale(mass, shrink),
    moment: rescale(carried(below.moment, below.index), shrink),
    scale: below.scale * shrink,
  };
}

/** The matrix-geometric solution, from the last boundary level m upwards: π(m + k) = π(m) Rᵏ. */
export interface GeometricTail {
  /** π(m). */
  first: Float64Array;
  /** The distribution of the phase at level m: π(m) scaled to sum to 1. It is still accurate where π(m) underflows. */
  phaseDistribution: Float64Array;
  R: Dense;
  /** The mean time in each phase of a repeating level before first going below it. */
  N: Dense;
  /** Products with (I − R)⁻¹. */
  series: GeometricSum;
  /** π(m) + π(m + 1) + …, by phase. */
  total: Float64Array;
  /** What the levels below m add to the mean level. */
  momentBelow: number;
  /** The mean of max(level − m, 0). */
  meanExcess: number;
  meanLevel: number;
}

/**
 * Solves the QBD whose boundary ends at `top`, and whose higher levels all have the blocks `repeating`. The QBD must be
 * stable, and `top` must have the same `up` block as the repeating levels.
 */
export function solveTail(top: CensoredLevel, repeating: Level): GeometricTail {
  const { returns, N } = reduceLevels(repeating, { recurrent: true });
  const R = repeating.up.times(N);
  const series = geometricSum(R);
  if (!series) throw new NotConverged('The sum over the levels');
  addScaled(returns.data, top.rates.data);
  const phaseDistribution = stationary(returns);
  const total = series.rowTimes(phaseDistribution);
  const weight = 1 / (dot(phaseDistribution, top.mass) + top.scale * sum(total));
  rescale(total, weight * top.scale);
  const meanExcess = sum(series.rowTimes(rowTimes(total, R)));
  const momentBelow = weight * dot(phaseDistribution, top.moment);
  return {
    first: rescale(phaseDistribution.slice(), weight * top.scale),
    phaseDistribution,
    R,
    N,
    series,
    total,
    meanExcess,
    momentBelow,
    meanLevel: momentBelow + top.index * sum(total) + meanExcess,
  };
}

export interface QbdSolution extends GeometricTail {
  /** π(0) … π(m). */
  boundary: Float64Array[];
}

/**
 * The stationary distribution of a stable QBD whose boundary levels 0 … m are `levelAt(k)`, of any sizes, and whose
 * higher levels are all `repeating`. It keeps a square matrix for each boundary level. If only means are needed,
 * `nextLevel` and `solveTail` use less memory.
 */
export function solveQbd(levelAt: (k: number) => Level, m: number, repeating: Level): QbdSolution {
  const descents: ((pi: Float64Array) => Float64Array)[] = [];
  let censored = lowestLevel(levelAt(0));
  while (censored.index < m) {
    const stay = timeBeforeRising(censored);
    censored = nextLevel(censored, levelAt(censored.index + 1), true, stay);
    const { down } = censored.level;
    descents.push((pi) => rowTimes(down.rowTimes(pi), stay));
  }
  const tail = solveTail(censored, repeating);

  // Each level's vector is normalized, and its total is kept as a logarithm, because the totals may overflow a double.
  const boundary: Float64Array[] = [tail.phaseDistribution.slice()];
  const logMass = [0];
  for (const descend of descents.reverse()) {
    const pi = descend(boundary[boundary.length - 1]);
    const mass = sum(pi);
    logMass.push(logMass[logMass.length - 1] + Math.log(mass));
    boundary.push(rescale(pi, 1 / mass));
  }
  const peak = largest(logMass);
  const masses = logMass.map((value) => Math.exp(value - peak));
  const whole = sum(masses.slice(1)) + masses[0] * sum(tail.series.rowTimes(tail.phaseDistribution));
  return { ...tail, boundary: boundary.map((pi, k) => rescale(pi, masses[k] / whole)).reverse() };
}

/**
 * The mean time in each state of consecutive levels, until the chain leaves them at either end. The chain enters the
 * first level with the distribution `inflow`.
 */
export function timeWithinLevels(levels: Level[], inflow: Float64Array): Float64Array[] {
  const stays: Dense[] = [];
  const inflows = [inflow];
  let absorption = levels[0].down.rowSums();
  for (const [k, { down, local, up }] of levels.entries()) {
    let rates = zeros(local.rows);
    if (k > 0) {
      rates = down.times(levels[k - 1].up.premultiply(stays[k - 1]));
      absorption = down.timesColumn(timesColumn(stays[k - 1], absorption));
    }
    stays.push(fundamentalMatrix(local.toDense(rates), addScaled(up.rowSums(), absorption)));
    inflows.push(up.rowTimes(rowTimes(inflows[k], stays[k])));
  }
  const times: Float64Array[] = [];
  for (let k = levels.length - 1; k >= 0; k--) {
    if (k + 1 < levels.length) addScaled(inflows[k], levels[k + 1].down.rowTimes(times[k + 1]));
    times[k] = rowTimes(inflows[k], stays[k]);
  }
  return times;
}
