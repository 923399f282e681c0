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
export function reduceLevels(level: Level, leak: Float64Array = new Float64Array(level.local.rows)): Excursions {
  const local = level.local.toDense();
  const returns = zeros(local.rows);
  const firstUp = level.up.rowSums();
  const leaking = leak.slice();
  const lostAbove = new Float64Array(leak.length);
  let [up, down] = [level.up.toDense(), level.down.toDense()];
  let rising = firstUp;

  for (let step = 0; step < MOST_STEPS; step++) {
    const stay = fundamentalMatrix(local, addScaled(addScaled(rowSums(down), rising), leaking));
    // The first step's blocks are still sparse.
    const upTimes = (M: Dense): Dense => (step === 0 ? level.up.times(M) : multiply(up, M));
    const falls = step === 0 ? level.down.after(stay) : multiply(stay, down);
    const upAndBack = upTimes(falls).data;
    const lost = timesColumn(stay, leaking);
    const upAndLost = timesColumn(up, lost);
    addScaled(returns.data, upAndBack);
    addScaled(lostAbove, upAndLost);

    // What still rises is exactly the rate of the excursions that `returns` lacks.
    rising = timesColumn(up, timesColumn(stay, rising));
    if (rising.every((rate, i) => rate <= Number.EPSILON * firstUp[i])) {
      const leaving = addScaled(addScaled(level.down.rowSums(), leak), lostAbove);
      return { returns, N: fundamentalMatrix(level.local.toDense(copyOf(returns)), leaving) };
    }

    const rises = step === 0 ? level.up.after(stay) : multiply(stay, up);
    addScaled(local.data, upAndBack);
    addProduct(local, down, rises);
    addScaled(addScaled(leaking, upAndLost), timesColumn(down, lost));
    [up, down] = [upTimes(rises), step === 0 ? level.down.times(falls) : multiply(down, falls)];
  }
  throw new NotConverged('Cyclic reduction');
}
