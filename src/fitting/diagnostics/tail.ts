import { addScaled, dot, fromRows, multiply, rowSums, rowTimes, Sparse, zeros } from '#math/dense';
import type { PhaseType } from '#math/phase-type';
import { poissonTerms } from '#math/poisson';
import { poissonMixture, uniformize } from '#math/uniformization';

/** With at most one step expected, more steps than this have a probability below 1e-30. */
const STEPS = 30;

/** x ↦ P(X > x) = b exp(Sx) 1, by uniformization with scaling and squaring. The cost grows as the logarithm of x. */
export function tailOf({ b, S }: PhaseType): (x: number) => number {
  const { P, rate } = uniformize(fromRows(S));
  const powers = [Sparse.identity(b.length).toDense()];
  while (powers.length < STEPS) powers.push(multiply(powers[powers.length - 1], P));
  const surviving = powers.map(rowSums);
  // squares[k] is exp(2ᵏ S / rate).
  const squares = [zeros(b.length)];
  for (const [k, weight] of poissonTerms(1, STEPS).entries()) addScaled(squares[0].data, powers[k].data, weight);
  return (x) => {
    let row: ArrayLike<number> = b;
    for (let whole = Math.floor(rate * x), k = 0; whole > 0; whole = Math.floor(whole / 2), k++) {
      squares[k] ??= multiply(squares[k - 1], squares[k - 1]);
      if (whole % 2 === 1) row = rowTimes(row, squares[k]);
    }
    const bySteps = surviving.map((column) => dot(row, column));
    return Math.min(poissonMixture(bySteps, (rate * x) % 1, 1e-16), 1);
  };
}
