import { NotConverged } from './convergence';
import {
  addProduct,
  addScaled,
  type Dense,
  fundamentalMatrix,
  multiply,
  rescale,
  rowSums,
  type Sparse,
  scratchMatrix,
  timesColumn,
  vector,
  vectorOf,
  zeros,
} from './dense';

/** The rates out of one level of a quasi-birth-death process. The diagonal of `local` is implied, and never read. */
export interface Level {
  down: Sparse;
  local: Sparse;
  up: Sparse;
}

/** The effect on one level of the excursions above it, where all higher levels have the same blocks. */
export interface Excursions {
  /** The rates from phase to phase by way of the levels above: up · G. */
  returns: Dense;
  /** The mean time in each phase of a level before first going below it. R = up · N, and G = N · down. */
  N: Dense;
}

/** Each step doubles the levels covered, and 2⁶⁴ levels are more than a double can tell from a null-recurrent chain. */
const MAX_STEPS = 64;

function setSum(sum: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] = x[i] + y[i];
}

const workspace = Array.from({ length: 6 }, scratchMatrix);

interface Options {
  /** Each phase's rate of absorption. Without it, the level must drift downwards. */
  absorption?: Float64Array;
  /** Every excursion is known to return, which lets the reduction stop sooner. */
  recurrent?: boolean;
  /** After each step it gets the current `returns`, and each phase's rate of the excursions that they still lack. */
  watch?(returns: Dense, rising: Float64Array): void;
}

/**
 * The distribution of the phase after a fall at these rates, if it is the same from every phase to within a relative
 * `tolerance` of each probability. `totals` holds the row sums.
 */
function commonLanding({ rows: n, data }: Dense, totals: Float64Array, tolerance: number): Float64Array | undefined {
  let landing: Float64Array | undefined;
  for (let i = 0; i < n; i++) {
    if (totals[i] === 0) continue;
    landing ??= rescale(vectorOf(data.subarray(i * n, (i + 1) * n)), 1 / totals[i]);
    for (let j = 0, total = totals[i]; j < n; j++) {
      const expected = total * landing[j];
      if (!(Math.abs(data[i * n + j] - expected) <= tolerance * expected)) return undefined;
    }
  }
  return landing;
}

/** Cyclic reduction (Bini and Meini), which converges quadratically. Each step censors every other level. */
export function reduceLevels(level: Level, { absorption, recurrent, watch }: Options = {}): Excursions {
  const n = level.local.rows;
  const firstUp = level.up.rowSums();
  const [returns, stay] = [zeros(n), zeros(n)];
  let [local, up, down, falls, rises, spare] = workspace.map((matrix) => matrix(n));
  for (const [block, dense] of [
    [level.local, local],
    [level.up, up],
    [level.down, down],
  ] as const) {
    dense.data.fill(0);
    block.toDense(dense);
  }
  const [absorbing, leaving] = [absorption ? vectorOf(absorption) : vector(n), level.down.rowSums()];
  addScaled(leaving, absorbing);
  let [rising, falling] = [firstUp, level.down.rowSums()];
  const finished = (): Excursions => {
    local.data.set(returns.data);
    return { returns, N: fundamentalMatrix(level.local.toDense(local), leaving, stay) };
  };

  for (let step = 0; step < MAX_STEPS; step++) {
    // `local` holds the rates between phases within the level or through lower levels, and `returns` those through
    // higher ones.
    setSum(stay.data, local.data, returns.data);
    fundamentalMatrix(stay, addScaled(addScaled(falling, rising), absorbing), stay);
    // In the first step the blocks are still sparse.
    const sparse = step === 0;
    falls = sparse ? level.down.premultiply(stay, falls) : multiply(stay, down, falls);
    if (sparse) level.up.times(falls, returns);
    else addProduct(returns, up, falls);
    if (absorption) {
      const lost = timesColumn(stay, absorbing);
      const lostAbove = timesColumn(up, lost);
      addScaled(leaving, lostAbove);
      addScaled(addScaled(absorbing, lostAbove), timesColumn(down, lost));
    }

    // `rising` is the total rate of the excursions that `returns` still lacks, so it measures the error exactly.
    rising = timesColumn(up, timesColumn(stay, rising));
    watch?.(returns, rising);
    const lacking = rising.reduce((most, rate, i) => (rate === 0 ? most : Math.max(most, rate / firstUp[i])), 0);
    if (lacking <= Number.EPSILON) return finished();

    const nextDown = sparse ? level.down.times(falls, spare) : multiply(down, falls, spare);
    falling = rowSums(nextDown);
    // The excursions still lacking all end with such a fall. Once it forgets its first phase, their last phase is known.
    const landing = recurrent && commonLanding(nextDown, falling, Number.EPSILON / lacking);
    if (landing) {
      for (let i = 0; i < n; i++) addScaled(returns.data.subarray(i * n, (i + 1) * n), landing, rising[i]);
      return finished();
    }

    rises = sparse ? level.up.premultiply(stay, rises) : multiply(stay, up, rises);
    if (sparse) level.local.toDense(level.down.times(rises, local));
    else addProduct(local, down, rises);
    [up, down, spare] = [sparse ? level.up.times(rises, down) : multiply(up, rises, down), nextDown, up];
  }
  throw new NotConverged('Cyclic reduction');
}
