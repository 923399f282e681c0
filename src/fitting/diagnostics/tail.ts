import { addScaled, type Dense, fromRows, multiply, rescale, rowTimes } from '#math/dense';
import { clamp, sum } from '#math/grid';
import type { PhaseType } from '#math/phase-type';

/** Enough for full precision where the fastest rate times the time is at most 1/2. */
const TAYLOR_TERMS = 20;

/** x ↦ P(X > x) = b exp(Sx) 1. The exponential is a product of repeated squares, so any x costs its logarithm. */
export function tailOf({ b, S }: PhaseType): (x: number) => number {
  const generator = fromRows(S);
  const tick = 0.5 / Math.max(...S.map((row, i) => -row[i]));
  const after = (start: ArrayLike<number>, time: number): Float64Array => {
    let term: Float64Array = Float64Array.from(start);
    const total = term.slice();
    for (let k = 1; k <= TAYLOR_TERMS; k++) {
      term = rescale(rowTimes(term, generator), time / k);
      addScaled(total, term);
    }
    return total;
  };
  const squares: Dense[] = [
    fromRows(
      b.map((_, i) => [
        ...after(
          b.map((_, j) => Number(i === j)),
          tick,
        ),
      ]),
    ),
  ];
  return (x) => {
    let row = after(b, x % tick);
    for (let ticks = Math.round((x - (x % tick)) / tick), k = 0; ticks > 0; ticks = Math.floor(ticks / 2), k++) {
      squares[k] ??= multiply(squares[k - 1], squares[k - 1]);
      if (ticks % 2 === 1) row = rowTimes(row, squares[k]);
    }
    return clamp(sum(row), 0, 1);
  };
}
