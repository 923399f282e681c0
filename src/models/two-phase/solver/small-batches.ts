import type { Work } from '#framework';
import { affine, type Complex, ONE, over, power, size, times } from '#math/complex';
import { dot } from '#math/dense/matrix';
import { batchSizes } from './cycle';
import { gmres } from './gmres';
import { GENERATIONS_RESOLVED, type Plan } from './plan';
import type { System } from './types';

// With u = 1 − z and m = λ/c, the arrivals during the service of k tasks have the generating function f^k I_k, where
// f = 1 / (1 + mu) and I_k = Π (1 + mu) / (1 + λu/j) over j ≤ min(k, c). So those of A and n satisfy
//
//   φ(u) = I_c Π(1 − f) + Σ_{k<c} P(n = k) f^k (I_k − I_c),        Π(u) = (φ(u) − u P(A = 0)) / (1 + bu).
//
// Unrolled, this makes φ at any point linear in the few probabilities on the right. Cauchy's integral recovers those
// from φ, which closes a linear system. Large batches are never listed, so nothing is truncated however high the load.

const NEGLIGIBLE = 1e-16;
/** Products are set to 0 below this, before they reach the subnormal numbers, on which arithmetic is slow. */
const VANISHED = 1e-100;

interface Vector {
  re: Float64Array;
  im: Float64Array;
}

/** φ at one node, as a constant plus a multiple of P(A = 0), at index 0, and of P(n = k), at index k. */
interface Row extends Vector {
  angle: number;
  constant: Complex;
}

/** Fills `I` with I_k for k < c, and returns I_c. */
function fillProducts({ lambda, c }: System, u: Complex, I: Vector): Complex {
  const { re: topRe, im: topIm } = affine(1, lambda / c, u);
  let re = 1;
  let im = 0;
  for (let k = 1; k < c; k++) {
    const bottomRe = 1 + (lambda / k) * u.re;
    const bottomIm = (lambda / k) * u.im;
    const scale = Math.abs(re) + Math.abs(im) > VANISHED ? 1 / (bottomRe * bottomRe + bottomIm * bottomIm) : 0;
    const ratioRe = (topRe * bottomRe + topIm * bottomIm) * scale;
    const ratioIm = (topIm * bottomRe - topRe * bottomIm) * scale;
    I.re[k] = re * ratioRe - im * ratioIm;
    I.im[k] = re * ratioIm + im * ratioRe;
    re = I.re[k];
    im = I.im[k];
  }
  return { re, im };
}

/** Adds weight · f^k (I_k − I_c) at each index k. */
function addCorrections(row: Vector, weight: Complex, f: Complex, I: Vector, whole: Complex): void {
  let { re, im } = weight;
  for (let k = 1; k < row.re.length && Math.abs(re) + Math.abs(im) > VANISHED; k++) {
    const nextRe = re * f.re - im * f.im;
    im = re * f.im + im * f.re;
    re = nextRe;
    const differenceRe = I.re[k] - whole.re;
    const differenceIm = I.im[k] - whole.im;
    row.re[k] += re * differenceRe - im * differenceIm;
    row.im[k] += re * differenceIm + im * differenceRe;
  }
}

/** What u becomes after so many generations. */
function skip({ lambda, c }: System, u: Complex, generations: number): Complex {
  if (generations === 0) return u;
  const excess = (c - lambda) / lambda;
  const growth = Math.expm1(generations * Math.log1p(excess));
  return over(u, affine(1 + growth, growth / excess, u));
}

function rowAt(system: System, plan: Plan, angle: number, scratch: Vector): Row {
  const { lambda, beta, c } = system;
  const row = { re: new Float64Array(c), im: new Float64Array(c) };
  const radius = Math.exp(plan.logRadius);
  let u = { re: 2 * radius * Math.sin(angle / 2) ** 2 - Math.expm1(plan.logRadius), im: -radius * Math.sin(angle) };
  let weight: Complex = ONE;
  for (let generation = 0; size(weight) > NEGLIGIBLE && size(u) * plan.sizeBound > NEGLIGIBLE; ) {
    // Near the stability limit generations barely differ, and one stands for this many more on either side of it.
    const reach = Math.floor(Math.min(generation, c / (c - lambda)) / GENERATIONS_RESOLVED);
    const count = 2 * reach + 1;
    u = skip(system, u, reach);
    const f = over(ONE, affine(1, lambda / c, u));
    const whole = fillProducts(system, u, scratch);
    u = times(affine(0, lambda / c, u), f);
    const factor = over(whole, affine(1, lambda / beta, u));
    const side = reach === 0 ? ONE : power(factor, reach);
    weight = times(weight, side);
    addCorrections(row, affine(0, count, weight), f, scratch, whole);
    weight = times(weight, factor);
    const idle = times(weight, u);
    row.re[0] -= count * idle.re;
    row.im[0] -= count * idle.im;
    weight = times(weight, side);
    u = skip(system, u, reach);
    generation += count;
  }
  return { re: row.re, im: row.im, angle, constant: weight };
}

/** The first coefficients of a power series with real coefficients, from its values on half a circle. */
function coefficients(plan: Plan, rows: Row[], valueAt: (row: Row) => Complex): Float64Array {
  const result = new Float64Array(plan.unknowns);
  const growth = Math.exp(-plan.logRadius);
  for (const row of rows) {
    const [stepRe, stepIm] = [growth * Math.cos(row.angle), -growth * Math.sin(row.angle)];
    let { re, im } = affine(0, 2 / plan.nodes, valueAt(row));
    for (let k = 0; k < result.length; k++) {
      result[k] += re;
      const nextRe = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = nextRe;
    }
  }
  return result.fill(0, 0, plan.impossibleBelow);
}

/** P(A = k) for k < plan.unknowns. */
export function arrivalsPerPhase(system: System, plan: Plan, work: Work): Float64Array {
  const scratch = { re: new Float64Array(system.c), im: new Float64Array(system.c) };
  const rows = Array.from({ length: plan.nodesUsed }, (_, node) => {
    work.progress(node / plan.nodesUsed);
    return rowAt(system, plan, (2 * Math.PI * (node + 0.5)) / plan.nodes, scratch);
  });
  const lessFeedback = (arrivals: Float64Array): Float64Array => {
    const known = batchSizes(system, arrivals, system.c);
    known[0] = arrivals[0];
    const feedback = coefficients(plan, rows, (row) => ({ re: dot(row.re, known), im: dot(row.im, known) }));
    return arrivals.map((entry, k) => entry - feedback[k]);
  };
  return gmres(
    lessFeedback,
    coefficients(plan, rows, (row) => row.constant),
  );
}
