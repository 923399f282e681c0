import type { Work } from '#framework';
import { affine, type Complex, conjugate, minus, ONE, over, plus, polar, size, times } from './complex';
import type { Kernel } from './kernel';
import { CORNER } from './types';

// Cauchy's integral on circles of this radius: aliasing is RADIUS^NODES, and rounding grows as RADIUS^−(i + j).
const RADIUS = 0.25;
const NODES = 20;

/** P(0, 0), and the value of W at the last point of an orbit. For a whole orbit, that is W(z*). */
interface Anchors {
  empty: number;
  end: Complex;
}

function nextOffset({ fixed, repelling }: Kernel, offset: Complex): Complex {
  return affine(0, fixed, over(offset, affine(repelling, -1, offset)));
}

/** W(z* + `start`), by unrolling the functional equation. Off the real axis no orbit meets a root of q. */
function unroll(kernel: Kernel, { empty, end }: Anchors, start: Complex, steps: number): Complex {
  const { lambda, beta, nu, Lambda } = kernel;
  let sum: Complex = { re: 0, im: 0 };
  let weight: Complex = ONE;
  for (let step = 0, offset = start; step < steps && size(weight) > 1e-17; step++) {
    const z = affine(kernel.fixed, 1, offset);
    const u = affine(kernel.fixedToOne, -1, offset);
    const q = times(affine(Lambda * kernel.oneToPole, Lambda, u), affine(kernel.rootToFixed, 1, offset));
    const k = times(affine(lambda * kernel.oneToRepelling, lambda, u), offset);
    const m = times(affine(0, lambda * nu, times(z, z)), over(affine(1, -lambda, z), affine(1, lambda / beta, u)));
    sum = plus(sum, affine(0, empty, times(weight, over(k, q))));
    weight = times(weight, over(m, q));
    offset = nextOffset(kernel, offset);
  }
  return plus(sum, times(end, weight));
}

/**
 * The coefficients of Σ P(i, j) x^i z^j = W(z) + λx W(y) / n(x) + λxz y W[z, y] / ν, where y = y(x).
 */
export function switchingCorner(kernel: Kernel, anchors: Anchors, steps: number, work: Work): number[][] {
  const { lambda, beta, nu, gamma } = kernel;
  const upperHalf = Array.from({ length: NODES / 2 }, (_, index) => {
    work.progress((2 * index) / NODES);
    const angle = (2 * Math.PI * (index + 0.5)) / NODES;
    const at = polar(RADIUS, angle);
    const offset = affine(-kernel.fixed, 1, at);
    const Wy = unroll(kernel, anchors, nextOffset(kernel, offset), steps);
    return { angle, at, Wy, W: unroll(kernel, { ...anchors, end: Wy }, offset, 1) };
  });
  const nodes = upperHalf.flatMap((z) => [z, { angle: -z.angle, at: conjugate(z.at), W: conjugate(z.W) }]);
  const corner = Array.from({ length: CORNER.rows }, () => new Array<number>(CORNER.columns).fill(0));
  // The other half of the circle gives the conjugates.
  for (const x of upperHalf) {
    const leaving = affine(nu + gamma + lambda, -lambda, x.at);
    const y = over({ re: nu, im: 0 }, leaving);
    const arrivals = affine(0, lambda, x.at);
    const batchOnly = times(over(arrivals, affine(beta + lambda, -lambda, x.at)), x.Wy);
    for (const z of nodes) {
      const both = times(times(over(arrivals, leaving), z.at), over(minus(z.W, x.Wy), minus(z.at, y)));
      const value = plus(plus(z.W, batchOnly), both);
      for (const [j, row] of corner.entries()) {
        for (let i = 0; i < row.length; i++) {
          row[i] += times(value, polar(2 / NODES ** 2 / RADIUS ** (i + j), -i * x.angle - j * z.angle)).re;
        }
      }
    }
  }
  return corner;
}
