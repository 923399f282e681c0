import { NotConverged } from './convergence';
import {
  addProduct,
  addScaled,
  type Dense,
  fundamentalMatrix,
  multiply,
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

const workspace = Array.from({ length: 6 }, scratchMatrix);

/**
 * Cyclic reduction (Bini and Meini), which converges quadratically. Each step censors every other level. The level must
 * drift downwards, unless `absorption` gives each phase a rate of absorption. After each step, `watch` gets the current
 * `returns`, and each phase's rate of the excursions that they still lack.
 */
export function reduceLevels(
  level: Level,
  absorption?: Float64Array,
  watch?: (returns: Dense, rising: Float64Array) => void,
): Excursions {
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
  let rising = firstUp;

  for (let step = 0; step < MAX_STEPS; step++) {
    // `local` holds the rates between phases within the level or through lower levels, and `returns` those through
    // higher ones.
    stay.data.set(local.data);
    if (step > 0) addScaled(stay.data, returns.data);
    fundamentalMatrix(stay, addScaled(addScaled(rowSums(down), rising), absorbing), stay);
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
    if (rising.every((rate, i) => rate <= Number.EPSILON * firstUp[i])) {
      local.data.set(returns.data);
      return { returns, N: fundamentalMatrix(level.local.toDense(local), leaving, stay) };
    }

    rises = sparse ? level.up.premultiply(stay, rises) : multiply(stay, up, rises);
    if (sparse) {
      level.local.toDense(level.down.times(rises, local));
      [up, down] = [level.up.times(rises, up), level.down.times(falls, down)];
    } else {
      addProduct(local, down, rises);
      [up, spare] = [multiply(up, rises, spare), up];
      [down, spare] = [multiply(down, falls, spare), down];
    }
  }
  throw new NotConverged('Cyclic reduction');
}
