import { addScaled, dot } from '../../dense';
import type { Balance } from './balance';

/** After this many steps without a smaller residual, a restart does better. */
const PATIENCE = 150;
/** The recursively updated residual is accurate only down to this fraction of its largest value so far. */
const TRUSTED = 1e-13;

function norm1(x: Float64Array): number {
  let size = 0;
  for (let i = 0; i < x.length; i++) size += Math.abs(x[i]);
  return size;
}

/** z += alpha p + omega r, and r −= omega t. Returns r · shadow and the 1-norm of r. */
function stepOn([z, r, p, t, shadow]: Float64Array[], alpha: number, omega: number): [number, number] {
  let product = 0;
  let size = 0;
  for (let i = 0; i < z.length; i++) {
    z[i] += alpha * p[i] + omega * r[i];
    const left = r[i] - omega * t[i];
    r[i] = left;
    product += left * shadow[i];
    size += Math.abs(left);
  }
  return [product, size];
}

function redirect(p: Float64Array, r: Float64Array, v: Float64Array, beta: number, omega: number): void {
  for (let i = 0; i < p.length; i++) p[i] = r[i] + beta * (p[i] - omega * v[i]);
}

/** Improves `u` by van der Vorst's BiCGSTAB, until it stalls or `goOn(relative residual)` is false. */
export function bicgstab(balance: Balance, u: Float64Array, goOn: (residual: number) => boolean): void {
  const [z, r, p, v, t] = Array.from({ length: 5 }, () => new Float64Array(balance.size));
  balance.forwards(balance.residual(u, r));
  const shadow = r.slice();
  p.set(r);
  const [norm, initial] = [norm1(u), norm1(r)];
  let [rho, now, least, most] = [dot(r, r), initial, initial, initial];
  for (let stalled = 0; stalled < PATIENCE; stalled++) {
    if (now <= TRUSTED * most || !goOn(now / norm)) break;
    const alpha = rho / balance.apply(p, v, shadow)[0];
    if (!Number.isFinite(alpha)) break;
    addScaled(r, v, -alpha);
    const [along, length] = balance.apply(r, t, r);
    const omega = along / length || 0;
    const before = rho;
    [rho, now] = stepOn([z, r, p, t, shadow], alpha, omega);
    if (now < least) [least, stalled] = [now, 0];
    most = Math.max(most, now);
    const beta = (rho / before) * (alpha / omega);
    if (!Number.isFinite(beta)) break;
    redirect(p, r, v, beta, omega);
  }
  if (now <= initial) addScaled(u, balance.backwards(z));
}
