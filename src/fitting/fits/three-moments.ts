import { type PhaseType, phasesInSeries } from '#math/phase-type';
import { findRoot } from '#math/roots';
import type { Shape } from '../statistics';

/** Coefficients from the constant up. */
type Polynomial = number[];

function valueAt(polynomial: Polynomial, x: number): number {
  return polynomial.reduceRight((total, coefficient) => total * x + coefficient, 0);
}

function product(p: Polynomial, q: Polynomial): Polynomial {
  return Array.from({ length: p.length + q.length - 1 }, (_, degree) =>
    p.reduce((total, coefficient, i) => total + coefficient * (q[degree - i] ?? 0), 0),
  );
}

/** The roots between `low` and `high` at which the sign changes. They are bracketed by the derivative's roots. */
function rootsBetween(polynomial: Polynomial, low: number, high: number): number[] {
  if (polynomial.length < 2) return [];
  const derivative = polynomial.slice(1).map((coefficient, i) => coefficient * (i + 1));
  const edges = [low, ...rootsBetween(derivative, low, high), high];
  const at = (x: number): number => valueAt(polynomial, x);
  return edges.slice(1).flatMap((end, i) => (at(edges[i]) * at(end) < 0 ? [findRoot(at, edges[i], end)] : []));
}

/**
 * With probability p, an Erlang of j stages of mean y; then always one of k stages of mean z. Dividing the transform
 * by the second Erlang's leaves the first's series, r_i = p C(j+i−1, i) y^i, whose r₁r₃/r₂² depends on j alone.
 * That is a quartic in z.
 */
function twoErlangs({ scv, third }: Shape, j: number, k: number): PhaseType[] {
  const [a2, a3] = [(1 + scv) / 2, third / 6];
  const [pairs, triples] = [(k * (k - 1)) / 2, (k * (k - 1) * (k - 2)) / 6];
  const r1 = [1, -k];
  const r2 = [a2, -k, pairs];
  const r3 = [a3, -k * a2, pairs, -triples];
  const squared = product(r2, r2);
  const quartic = product(r1, r3).map((term, i) => 3 * (j + 1) * term - 2 * (j + 2) * squared[i]);
  return rootsBetween(quartic, 0, 1 / k).flatMap((z) => {
    const y = (2 * valueAt(r2, z)) / ((j + 1) * valueAt(r1, z));
    const p = valueAt(r1, z) / (j * y);
    // Where r₁ and r₂ vanish together, the quartic has a root that says nothing about r₃.
    const missed = (p * j * (j + 1) * (j + 2) * y ** 3) / 6 - valueAt(r3, z);
    if (!(y > 0 && p > 0 && p <= 1 && Math.abs(missed) < 1e-9 * a3)) return [];
    const rates = Array.from({ length: j + k }, (_, phase) => 1 / (phase < j ? y : z));
    return phasesInSeries(rates, [
      [0, p],
      [j, 1 - p],
    ]);
  });
}

/** Near the edge of what an order can match, one phase becomes very fast. That would slow every tail computation. */
const FASTEST_RATE = 1000;

/**
 * An acyclic distribution of mean 1 with `order` phases and this shape, if there is one. An exponential before or
 * after an Erlang reaches every shape that the order can (Bobbio, Horváth and Telek).
 */
export function matchThreeMoments(shape: Shape, order: number): PhaseType | undefined {
  const fastest = ({ S }: PhaseType): number => Math.max(...S.map((row, i) => -row[i]));
  return [...twoErlangs(shape, 1, order - 1), ...twoErlangs(shape, order - 1, 1)]
    .filter((distribution) => fastest(distribution) <= FASTEST_RATE)
    .sort((a, b) => fastest(a) - fastest(b))[0];
}
