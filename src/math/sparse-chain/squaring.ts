import { addProduct, addScaled, copyOf, type Dense, multiply, rescale, rowTimes, zeros } from '../dense';
import { sum } from '../grid';
import { poissonTails, poissonTerms } from '../poisson';

/** Over some length of time, from each state: where the chain ends, and the mean time that it spends in each state. */
export interface Leap {
  ends: Dense;
  spends?: Dense;
}

/** With at most one jump expected, this many terms leave out less than 1e-30. */
const TERMS = 30;

/** Rows are scaled back to 1, or their rounding would double with each squaring. */
function chained(first: Leap, second: Leap): Leap {
  const ends = multiply(first.ends, second.ends);
  for (let i = 0; i < ends.rows; i++) {
    const row = ends.data.subarray(i * ends.cols, (i + 1) * ends.cols);
    rescale(row, 1 / sum(row));
  }
  return { ends, spends: first.spends && second.spends && addProduct(copyOf(first.spends), first.ends, second.spends) };
}

function repeated(leap: Leap, count: number): Leap {
  if (count === 1) return leap;
  const half = repeated(leap, Math.floor(count / 2));
  const whole = chained(half, half);
  return count % 2 === 1 ? chained(whole, leap) : whole;
}

export interface Jumps {
  size: number;
  /** Jumps per unit of time. Null in discrete time. */
  rate: number | null;
  /** Returns the work that it took. States that hold next to nothing take little. */
  jump(from: Float64Array, into: Float64Array): number;
}

/** A short leap, squared until it is long enough. The cost grows only with the logarithm of the time, however stiff the chain. */
export function leapOver({ size, rate, jump }: Jumps, time: number, withTimes: boolean): Leap {
  const count = rate === null ? time : 2 ** Math.max(Math.ceil(Math.log2(rate * time)), 0);
  const mean = ((rate ?? 1) * time) / count;
  const ending = rate === null ? [0, 1] : poissonTerms(mean, TERMS);
  const spending = rate === null ? [1, 0] : rescale(poissonTails(mean, TERMS + 1).subarray(1), 1 / rate);
  const leap: Leap = { ends: zeros(size), spends: withTimes ? zeros(size) : undefined };
  let [now, next] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < size; i++) {
    now.fill(0)[i] = 1;
    for (let k = 0; k < ending.length; k++) {
      addScaled(leap.ends.data.subarray(i * size, (i + 1) * size), now, ending[k]);
      if (leap.spends) addScaled(leap.spends.data.subarray(i * size, (i + 1) * size), now, spending[k]);
      jump(now, next);
      [now, next] = [next, now];
    }
  }
  return repeated(leap, count);
}

/** Returns the distribution after the leap, and adds to `spent`. */
export function takeLeap({ ends, spends }: Leap, from: Float64Array, spent?: Float64Array): Float64Array {
  if (spends && spent) addScaled(spent, rowTimes(from, spends));
  return rowTimes(from, ends);
}
