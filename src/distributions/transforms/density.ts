import { linspace } from '#math/grid';
import { forGaussNodes, integrate } from '#math/quadrature';
import type { Atom, Transforms } from '../kind';
import { countsDuring, realTransformBy } from './atoms';

/** The density of u = ln X. */
export interface LogDensity {
  density(u: number): number;
  /** Its support, less any part where it underflows. */
  from: number;
  to: number;
  /** One Gauss rule integrates it to full precision over an interval of this width. */
  step: number;
}

/** Below this an integrand has too few digits for the quadrature to converge. */
const FLOOR = 1e-305;

/** The nodes of a quadrature that also resolves the Poisson probabilities of up to `most` arrivals. */
function nodesOf({ density, from, to, step }: LogDensity, rate: number, most: number): Atom[] {
  const atoms: Atom[] = [];
  const last = most + 10 * Math.sqrt(most) + 40;
  for (let u = from; u < to; ) {
    const mean = rate * Math.exp(u);
    const width = Math.min(step, mean < last ? Math.min(1.5 / Math.sqrt(mean), 0.7) : step);
    // A count far above the mean is most likely to come from the very end of a bounded time.
    const end = Math.min(u + Math.min(width, Math.max((to - u) / 2, 0.02)), to);
    forGaussNodes(u, end, (at, weight) => atoms.push({ at: Math.exp(at), probability: weight * density(at) }));
    u = end;
  }
  return atoms;
}

/** By quadrature. The complex transform oscillates, so each kind has its own way to it. */
export function densityTransforms(shape: LogDensity, residual: Transforms['residual']): Transforms {
  const { density, from, to, step } = shape;
  const edges = linspace(from, to, Math.ceil((to - from) / (5 * step)) + 1);
  return {
    ...realTransformBy((f) => {
      const mean = integrate((u) => density(u) * f(Math.exp(u)) + FLOOR, edges, 1e-12);
      return mean > 1e12 * FLOOR ? mean : 0;
    }),
    residual,
    counts: (rate, most) => countsDuring(nodesOf(shape, rate, most), rate, most),
  };
}
