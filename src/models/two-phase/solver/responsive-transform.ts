import { dot } from '#math/dense';
import { phaseLengths } from './responsive';
import type { System } from './types';

/** The functions in Liu and Wang's Eq. 15 at one point: G(z, y), H = ∂G/∂y, Π₀(z) and Π₀(y). */
export function responsiveTransform(system: System, z: number, y: number): Record<'G' | 'H' | 'atZ' | 'atY', number> {
  const { lambda, beta } = system;
  const b = lambda / beta;
  const { times, weights, pi } = phaseLengths(system);
  const overPhases = (of: (s: number) => number): number => dot(pi, times.map(of));
  const overTime = (of: (t: number) => number): number => dot(weights, times.map(of));
  const none = overPhases((s) => Math.exp(-lambda * s));
  const cycleRate = lambda / (lambda * dot(pi, times) + none + b);

  // The generating function of the batch size at 1 − u, and its slope there.
  const batch = (u: number): number => (overPhases((s) => Math.exp(-lambda * s * u)) - u * none) / (1 + b * u);
  const slope = (u: number): number =>
    (overPhases((s) => lambda * s * Math.exp(-lambda * s * u)) + none + b * batch(u)) / (1 + b * u);
  const row = (x: number): number => cycleRate * (none / lambda + batch(1 - x) / beta);

  // At a time t into the individual phase, each task of the batch remains with probability e^(−t), and i is Poisson.
  const arrivals = (t: number): number => Math.exp(-lambda * (1 - z) * t);
  return {
    G: row(z) + cycleRate * overTime((t) => arrivals(t) * (batch(Math.exp(-t) * (1 - y)) - batch(Math.exp(-t)))),
    H: cycleRate * overTime((t) => arrivals(t) * Math.exp(-t) * slope(Math.exp(-t) * (1 - y))),
    atZ: row(z),
    atY: row(y),
  };
}
