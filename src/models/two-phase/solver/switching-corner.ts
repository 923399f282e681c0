import type { Work } from '#framework';
import { affine, type Complex, conjugate, minus, ONE, over, plus, polar, size, times } from '#math/complex';
import { sum } from '#math/grid';
import type { Kernel } from './kernel';
import { CORNER, type Transforms } from './types';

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
  let total: Complex = { re: 0, im: 0 };
  let weight: Complex = ONE;
  for (let step = 0, offset = start; step < steps && size(weight) > 1e-17; step++) {
    const z = affine(kernel.fixed, 1, offset);
    const u = affine(kernel.fixedToOne, -1, offset);
    const q = times(affine(Lambda * kernel.oneToPole, Lambda, u), affine(kernel.rootToFixed, 1, offset));
    const k = times(affine(lambda * kernel.oneToRepelling, lambda, u), offset);
    const m = times(affine(0, lambda * nu, times(z, z)), over(affine(1, -lambda, z), affine(1, lambda / beta, u)));
    total = plus(total, affine(0, empty, times(weight, over(k, q))));
    weight = times(weight, over(m, q));
    offset = nextOffset(kernel, offset);
  }
  return plus(total, times(end, weight));
}

/** A point, with W there and at its image under y. */
interface Node {
  at: Complex;
  W: Complex;
  Wy: Complex;
}

function nodeAt(kernel: Kernel, anchors: Anchors, steps: number, at: Complex): Node {
  const offset = affine(-kernel.fixed, 1, at);
  const Wy = unroll(kernel, anchors, nextOffset(kernel, offset), steps);
  return { at, Wy, W: unroll(kernel, { ...anchors, end: Wy }, offset, 1) };
}

/** The nodes of Cauchy's integral. The upper half of the circle comes first, and the lower holds its conjugates. */
function circleOf(kernel: Kernel, anchors: Anchors, steps: number, work: Work): (Node & { angle: number })[] {
  const upper = Array.from({ length: NODES / 2 }, (_, index) => {
    work.progress((2 * index) / NODES);
    const angle = (2 * Math.PI * (index + 0.5)) / NODES;
    return { angle, ...nodeAt(kernel, anchors, steps, polar(RADIUS, angle)) };
  });
  const lower = upper.map((z) => ({ angle: -z.angle, at: conjugate(z.at), W: conjugate(z.W), Wy: conjugate(z.Wy) }));
  return [...upper, ...lower];
}

/** Σ P(i, j) x^i z^j = W(z) + λx W(y) / n(x) + λxz y W[z, y] / ν, where y = y(x). */
function transformAt({ lambda, beta, nu, gamma }: Kernel, x: Node, z: Node): Complex {
  const leaving = affine(nu + gamma + lambda, -lambda, x.at);
  const y = over({ re: nu, im: 0 }, leaving);
  const arrivals = affine(0, lambda, x.at);
  const batchOnly = times(over(arrivals, affine(beta + lambda, -lambda, x.at)), x.Wy);
  const both = times(times(over(arrivals, leaving), z.at), over(minus(z.W, x.Wy), minus(z.at, y)));
  return plus(plus(z.W, batchOnly), both);
}

/** P(i, j) in the corner: the first coefficients of the transform. */
export function switchingCorner(kernel: Kernel, anchors: Anchors, steps: number, work: Work): number[][] {
  const nodes = circleOf(kernel, anchors, steps, work);
  const corner = Array.from({ length: CORNER.rows }, () => new Array<number>(CORNER.columns).fill(0));
  // The other half of the circle gives the conjugates.
  for (const x of nodes.slice(0, NODES / 2)) {
    for (const z of nodes) {
      const value = transformAt(kernel, x, z);
      for (const [j, row] of corner.entries()) {
        for (let i = 0; i < row.length; i++) {
          row[i] += times(value, polar(2 / NODES ** 2 / RADIUS ** (i + j), -i * x.angle - j * z.angle)).re;
        }
      }
    }
  }
  return corner;
}

/** Real arguments are moved off the axis by this much, to miss the roots of q. The error is of the order of its square. */
const OFF_AXIS = 1e-6;

export function switchingTransforms(kernel: Kernel, anchors: Anchors, steps: number, work: Work): Transforms {
  const beside = (re: number, side: number): Node => nodeAt(kernel, anchors, steps, { re, im: side * OFF_AXIS });
  const nodes = circleOf(kernel, anchors, steps, work);
  return {
    // On opposite sides of the axis, the two points of the divided difference never meet.
    G: (z, y) => transformAt(kernel, beside(z, 1), beside(y, -1)).re,
    row(j, z) {
      const x = beside(z, 1);
      return sum(nodes.map((y) => times(transformAt(kernel, x, y), polar(1 / NODES / RADIUS ** j, -j * y.angle)).re));
    },
  };
}
