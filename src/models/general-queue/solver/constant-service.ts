import { NotConverged } from '#math/convergence';
import { poissonTerm } from '#math/poisson';

/** E[(X − level)⁺] for a Poisson X whose mean is under `level`. */
function poissonExcess(mean: number, level: number): number {
  let total = 0;
  for (let k = 1, term = 1; k * term > 1e-17 * total; k++) {
    total += k * term;
    term *= mean / (level + k + 1);
  }
  return total * poissonTerm(level + 1, mean);
}

/** Spitzer's identity for the queue seen once every service time. Its terms are positive, so it suits light loads. */
function bySeries(c: number, a: number): number {
  let total = 0;
  for (let i = 1; ; i++) {
    const term = poissonExcess(i * a, i * c) / i;
    total += term;
    if (term <= 1e-17 * total) return total;
  }
}

/** Re 1/(1 − z) for the root of z = exp(iφ − ρ(1 − z)) inside the unit circle, by Newton's method from 0. */
function rootTerm(rho: number, phi: number): number {
  let [x, y] = [0, 0];
  for (let step = 0; step < 100; step++) {
    const size = Math.exp(rho * (x - 1));
    const [re, im] = [size * Math.cos(phi + rho * y), size * Math.sin(phi + rho * y)];
    const [slopeRe, slopeIm] = [1 - rho * re, -rho * im];
    const norm = slopeRe * slopeRe + slopeIm * slopeIm;
    const dx = ((x - re) * slopeRe + (y - im) * slopeIm) / norm;
    const dy = ((y - im) * slopeRe - (x - re) * slopeIm) / norm;
    x -= dx;
    y -= dy;
    if (Math.abs(dx) + Math.abs(dy) < 1e-11) return (1 - x) / ((1 - x) ** 2 + y * y);
  }
  throw new NotConverged('A root of the M/D/c equation');
}

/** Crommelin's formula. Its two parts cancel at light loads, but its cost does not grow as the load nears 1. */
function byRoots(c: number, a: number): number {
  let total = (a * a - c * (c - 1)) / (2 * (c - a));
  // The roots come in conjugate pairs, but for the real one of an even c.
  for (let k = 1; 2 * k <= c; k++) total += (2 * k === c ? 1 : 2) * rootTerm(a / c, (2 * Math.PI * k) / c);
  return total;
}

/** The mean wait in M/D/c, in service times, at an offered load a below c. */
export function constantServiceWait(c: number, a: number): number {
  // The series' terms fall by exp(−decay) each.
  const decay = a - c - c * Math.log(a / c);
  return (decay > 0.2 ? bySeries(c, a) : byRoots(c, a)) / a;
}
