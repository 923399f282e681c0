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
 * A level with all those below it eliminated. Nothing in it depends on the levels above, so processes that differ only
 * higher up share their rungs. With π this level's probabilities, the levels below it hold π · mass / scale of the
 * probability, and add π · moment / scale to the mean level.
 */
export interface Rung {
  index: number;
  level: Level;
  /** The rates from phase to phase within the level, or by way of those below. */
  rates: Dense;
  mass: Float64Array;
  moment: Float64Array;
  /** Keeps `mass` and `moment` in range under a light load. It may underflow to 0. */
  scale: number;
}

/** `level.down` is not read: nothing lies below. */
export function bottomRung(level: Level): Rung {
  const none = new Float64Array(level.local.rows);
  return { index: 0, level, rates: level.local.toDense(), mass: none, moment: none, scale: 1 };
}

/** The mean time in each phase of a rung's level before first going above it. */
function timeBeforeRising(rung: Rung, into?: Dense): Dense {
  return fundamentalMatrix(rung.rates, rung.level.up.rowSums(), into);
}

const [stayScratch, risesScratch, ratesScratch] = Array.from({ length: 3 }, scratchMatrix);

/**
 * One step of linear level reduction (Gaver, Jacobs and Latouche), upwards. A `passing` rung is written over by the
 * next one that passes, which saves its memory.
 */
export function nextRung(
  below: Rung,
  level: Level,
  passing = false,
  stay: Dense = timeBeforeRising(below, stayScratch(below.rates.rows)),
): Rung {
  const { up } = below.level;
  const carried = (sums: Float64Array, own: number): Float64Array =>
    level.down.timesColumn(timesColumn(stay, addScaled(vector(sums.length).fill(own * below.scale), sums)));
  const rises = up.after(stay, risesScratch(up.rows, up.cols));
  const mass = carried(below.mass, 1);
  const shrink = 1 / Math.max(largest(mass), 1);
  return {
    index: below.index + 1,
    level,
    rates: level.local.toDense(level.down.times(rises, passing ? ratesScratch(up.cols) : undefined)),
    mass: rescale(mass, shrink),
    moment: rescale(carried(below.moment, below.index), shrink),
    scale: below.scale * shrink,
  };
}

/** The stationary distribution from the top rung's level m upwards: π(m + k) = π(m) Rᵏ. */
export interface GeometricTail {
  /** π(m). */
  first: Float64Array;
  /** The same up to a factor, summing to 1. It survives where π(m) underflows. */
  shape: Float64Array;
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

/** Ends the ladder with levels that are all `repeating`, whose `up` is also the top rung's. It must be stable. */
export function closeLadder(top: Rung, repeating: Level): GeometricTail {
  const { returns, N } = reduceLevels(repeating);
  const R = repeating.up.times(N);
  const series = geometricSum(R);
  if (!series) throw new NotConverged('The sum over the levels');
  addScaled(returns.data, top.rates.data);
  const shape = stationary(returns);
  const total = series.rowTimes(shape);
  const weight = 1 / (dot(shape, top.mass) + top.scale * sum(total));
  rescale(total, weight * top.scale);
  const meanExcess = sum(series.rowTimes(rowTimes(total, R)));
  const momentBelow = weight * dot(shape, top.moment);
  return {
    first: rescale(shape.slice(), weight * top.scale),
    shape,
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
 * The stationary distribution of a stable process whose levels 0 … m are `levelAt(k)`, of any sizes, and whose higher
 * levels are all `repeating`. It keeps a square matrix for each level; for means alone, climb with `nextRung`.
 */
export function solveQbd(levelAt: (k: number) => Level, m: number, repeating: Level): QbdSolution {
  const descents: ((pi: Float64Array) => Float64Array)[] = [];
  let rung = bottomRung(levelAt(0));
  while (rung.index < m) {
    const stay = timeBeforeRising(rung);
    rung = nextRung(rung, levelAt(rung.index + 1), true, stay);
    const { down } = rung.level;
    descents.push((pi) => rowTimes(down.afterRow(pi), stay));
  }
  const tail = closeLadder(rung, repeating);

  // Each level is found up to a factor, which goes by its logarithm since it may pass the range of a double.
  const boundary: Float64Array[] = [tail.shape.slice()];
  const logMass = [0];
  for (const descend of descents.reverse()) {
    const pi = descend(boundary[boundary.length - 1]);
    const mass = sum(pi);
    logMass.push(logMass[logMass.length - 1] + Math.log(mass));
    boundary.push(rescale(pi, 1 / mass));
  }
  const peak = largest(logMass);
  const masses = logMass.map((value) => Math.exp(value - peak));
  const whole = sum(masses.slice(1)) + masses[0] * sum(tail.series.rowTimes(tail.shape));
  return { ...tail, boundary: boundary.map((pi, k) => rescale(pi, masses[k] / whole)).reverse() };
}

/**
 * The mean time in each state of a run of levels, for a process that enters the first as `inflow` and ends when it
 * leaves them at either end.
 */
export function timeWithinLevels(levels: Level[], inflow: Float64Array): Float64Array[] {
  const stays: Dense[] = [];
  const inflows = [inflow];
  let leak = levels[0].down.rowSums();
  for (const [k, { down, local, up }] of levels.entries()) {
    let rates = zeros(local.rows);
    if (k > 0) {
      rates = down.times(levels[k - 1].up.after(stays[k - 1]));
      leak = down.timesColumn(timesColumn(stays[k - 1], leak));
    }
    stays.push(fundamentalMatrix(local.toDense(rates), addScaled(up.rowSums(), leak)));
    inflows.push(up.afterRow(rowTimes(inflows[k], stays[k])));
  }
  const times: Float64Array[] = [];
  for (let k = levels.length - 1; k >= 0; k--) {
    if (k + 1 < levels.length) addScaled(inflows[k], levels[k + 1].down.afterRow(times[k + 1]));
    times[k] = rowTimes(inflows[k], stays[k]);
  }
  return times;
}
