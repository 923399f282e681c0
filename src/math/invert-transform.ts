import { type Complex, minus, real, size } from './complex';
import { bisect } from './roots';

/** A tail P(X > t), known by its Laplace transform. */
export interface TailTransform {
  /** ∫ exp(−st) P(X > t) dt. At a real s where that diverges, it is negative or not finite. */
  at(s: Complex): Complex;
  /** A part of the tail that is found in another way. It holds the jumps and kinks, where the series converges slowly. */
  known?: { at(s: Complex): Complex; tail(t: number, floor: number): number };
  /** The tail has ripples with a period of about 1, up to this time. */
  ripplesUntil: number;
}

const [MIN_TERMS, MAX_TERMS] = [40, 16_000];
/** The relative error that is accepted at a kink. Elsewhere the series reaches 1e-9 within its first hundred terms. */
const WORST_ERROR = 3e-5;
const ROUNDING = 2e-15;
/** The trapezoid rule adds exp(−4γt) P(X > 5t) to the tail at t. At 4γt = 23 that is below 1e-10 of it. */
const DAMPING = 23;
const LOG_SMALLEST = -690;

/** The mean of the partial sums up to `count`, with normal weights, in which the terms' oscillation cancels. */
function smoothed(sums: number[], count: number): number {
  let [total, weights] = [0, 0];
  for (let n = 0; n < count; n++) {
    const weight = Math.exp(-((14 * ((n + 0.5) / count - 0.5)) ** 2) / 2);
    total += weight * sums[n];
    weights += weight;
  }
  return total / weights;
}

/**
 * The Bromwich integral along Re s = γ, by the trapezoid rule, as in Abate and Whitt's Fourier-series method. Terms are
 * added until three estimates agree. NaN if they never do, or if rounding error swamps the result.
 */
function bromwich({ at, known, ripplesUntil }: TailTransform, t: number, gamma: number, floor: number): number {
  const rest = (k: number): Complex => {
    const s = { re: gamma, im: (k * Math.PI) / (2 * t) };
    return known ? minus(at(s), known.at(s)) : at(s);
  };
  const [scale, knownPart] = [Math.exp(gamma * t) / (2 * t), known?.tail(t, floor) ?? 0];
  const noise = ROUNDING * scale * size(at(real(gamma)));
  const sums = [rest(0).re / 2];
  const estimates: number[] = [];
  const first = MIN_TERMS + Math.ceil(Math.min(6 * Math.min(t, ripplesUntil), MAX_TERMS / 2));
  for (let count = first; count <= MAX_TERMS; count = Math.ceil(1.25 * count)) {
    for (let n = sums.length; n < count; n++)
      sums.push(sums[n - 1] + (n % 2 ? -1 : 1) * (rest(2 * n - 1).im + rest(2 * n).re));
    const value = scale * smoothed(sums, count) + knownPart;
    if (Number.isNaN(value)) break;
    estimates.push(value);
    if (estimates.length < 3) continue;
    const change = Math.max(...estimates.slice(-3).map((earlier) => Math.abs(earlier - value)));
    const against = Math.max(value, floor);
    if (change <= Math.min(1e-9 * (count / 64) ** 2, WORST_ERROR) * against + noise)
      return noise <= WORST_ERROR * against ? value : Number.NaN;
  }
  return Number.NaN;
}

/** The largest θ at which the transform converges at −θ: the tail's exponential rate of decay. It is 0 for a heavy tail. */
function decayRate({ at }: TailTransform): number {
  const converges = (theta: number): boolean => {
    const { re } = at(real(-theta));
    return re > 0 && re < Number.POSITIVE_INFINITY;
  };
  let theta = Math.min(1 / at(real(0)).re, 1);
  const least = 1e-15 * theta;
  while (!converges(theta)) {
    theta /= 4;
    if (!(theta > least)) return 0;
  }
  while (converges(4 * theta)) theta *= 4;
  return bisect(converges, theta, 4 * theta, 1e-5);
}

/**
 * The tail at a time t > 0, with a small error relative to its value, or to `floor` if that is larger. NaN where that
 * cannot be had. Far in a light tail the integral's path moves left, towards the transform's first singularity, so that
 * its terms are as small as the result.
 */
export function tailFromTransform(transform: TailTransform): (t: number, floor?: number) => number {
  const decay = decayRate(transform);
  return (t, floor = 0) => {
    const theta = Math.max(decay - 1 / (5 * t), 0);
    // Chernoff's bound, which also bounds what the trapezoid rule adds.
    const logBound = Math.log1p(theta * transform.at(real(-theta)).re) - theta * t;
    if (logBound < LOG_SMALLEST) return 0;
    for (let damping = DAMPING + 7; ; damping += 10) {
      const gamma = damping / (4 * t) - theta;
      if (!(gamma < DAMPING / (4 * t))) return bromwich(transform, t, DAMPING / (4 * t), floor);
      const value = bromwich(transform, t, gamma, floor);
      if (Number.isNaN(value) || Math.exp(logBound - damping) <= 1e-9 * Math.max(value, floor)) return value;
    }
  };
}
