import { NotConverged } from './convergence';
import {
  addProduct,
  addScaled,
  copyOf,
  type Dense,
  fundamentalMatrix,
  multiply,
  rowSums,
  type Sparse,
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

/** What the levels above one level come to, where all of them are alike. */
export interface Excursions {
  /** The rates from phase to phase by way of the levels above: up · G. */
  returns: Dense;
  /** The mean time in each phase of a level before first going below it. R = up · N, and G = N · down. */
  N: Dense;
}

/** Each step doubles the levels covered, and 2⁶⁴ levels are more than a double can tell from a null-recurrent chain. */
const MOST_STEPS = 64;

/**
 * Cyclic reduction (Bini and Meini), which converges quadratically. Each step censors every other level.
 * The level must drift downwards, unless `leak` gives each phase's rate of leaving the process for good.
 */
export function reduceLevels(level: Level, leak?: Float64Array): Excursions {
  const n = level.local.rows;
  const firstUp = level.up.rowSums();
  const [local, returns, stay] = [level.local.toDense(), zeros(n), zeros(n)];
  let [up, down] = [level.up.toDense(), level.down.toDense()];
  // The first step makes these, and the others write over them.
  let [falls, rises, spare]: (Dense | undefined)[] = [];
  const [leaking, leaving] = [leak ? vectorOf(leak) : vector(n), level.down.rowSums()];
  addScaled(leaving, leaking);
  let rising = firstUp;

  for (let step = 0; step < MOST_STEPS; step++) {
    fundamentalMatrix(local, addScaled(addScaled(rowSums(down), rising), leaking), stay);
    // In the first step the blocks are still sparse.
    const sparse = step === 0;
    falls = sparse ? level.down.after(stay) : multiply(stay, down, falls);
    spare = sparse ? level.up.times(falls) : multiply(up, falls, spare);
    addScaled(returns.data, spare.data);
    if (leak) {
      const lost = timesColumn(stay, leaking);
      const lostAbove = timesColumn(up, lost);
      addScaled(leaving, lostAbove);
      addScaled(addScaled(leaking, lostAbove), timesColumn(down, lost));
    }

    // What still rises is exactly the rate of the excursions that `returns` lacks.
    rising = timesColumn(up, timesColumn(stay, rising));
    if (rising.every((rate, i) => rate <= Number.EPSILON * firstUp[i])) {
      return { returns, N: fundamentalMatrix(level.local.toDense(copyOf(returns)), leaving, stay) };
    }

    rises = sparse ? level.up.after(stay) : multiply(stay, up, rises);
    addScaled(local.data, spare.data);
    if (sparse) {
      addScaled(local.data, level.down.times(rises).data);
      [up, down] = [level.up.times(rises), level.down.times(falls)];
    } else {
      addProduct(local, down, rises);
      [up, spare] = [multiply(up, rises, spare), up];
      [down, spare] = [multiply(down, falls, spare), down];
    }
  }
  throw new NotConverged('Cyclic reduction');
}
