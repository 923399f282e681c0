import { addScaled, dot } from '../../dense';
import type { Balance } from './balance';

/** Steps without a new least residual, after which a fresh start does better. */
const PATIENCE = 150;

/**
 * Improves `u` by van der Vorst's BiCGSTAB, until the residual is `tolerance` of it or stops falling. Symmetric
 * Gauss–Seidel is the preconditioner, in Eisenstat's form, where it costs no more than one product.
 * `onStep` is told the relative residual, and returns false to stop.
 */
export function bicgstab(
  balance: Balance,
  u: Float64Array,
  tolerance: number,
  onStep: (residual: number) => boolean,
): void {
  const { size } = balance;
  const [z, r, p, v, t, half] = Array.from({ length: 6 }, () => new Float64Array(size));
  /** y = (I − L)⁻¹ (I − L − U) (I − U)⁻¹ x. Returns y · `partner`. */
  const apply = (x: Float64Array, y: Float64Array, partner: Float64Array): number => {
    balance.backwards(x, half);
    for (let i = 0; i < size; i++) y[i] = x[i] - half[i];
    balance.forwards(y, y);
    let product = 0;
    for (let i = 0; i < size; i++) {
      y[i] += half[i];
      product += y[i] * partner[i];
    }
    return product;
  };
  balance.forwards(balance.residual(u, r), r);
  const shadow = r.slice();
  p.set(r);
  const norm = dot(u, u);
  let rho = dot(r, r);
  let [least, now] = [rho, rho];
  for (
    let stalled = 0;
    now > tolerance ** 2 * norm && stalled < PATIENCE && onStep(Math.sqrt(least / norm));
    stalled++
  ) {
    const alpha = rho / apply(p, v, shadow);
    if (!Number.isFinite(alpha)) break;
    addScaled(r, v, -alpha);
    const omega = apply(r, t, r) / dot(t, t) || 0;
    let next = 0;
    let squares = 0;
    for (let i = 0; i < size; i++) {
      z[i] += alpha * p[i] + omega * r[i];
      const left = r[i] - omega * t[i];
      r[i] = left;
      next += left * shadow[i];
      squares += left * left;
    }
    now = squares;
    if (now < least) [least, stalled] = [now, 0];
    const beta = (next / rho) * (alpha / omega);
    if (!Number.isFinite(beta)) break;
    for (let i = 0; i < size; i++) p[i] = r[i] + beta * (p[i] - omega * v[i]);
    rho = next;
  }
  if (!(now <= dot(shadow, shadow))) return;
  balance.backwards(z, half);
  addScaled(u, half);
}
