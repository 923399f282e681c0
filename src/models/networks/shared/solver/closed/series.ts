import { jobsAt, type Lattice } from './lattice';

/**
 * A power series in z_1, …, z_K with one coefficient for each population vector. Across one lattice they can span
 * millions of decades, which no common factor would bring into a double, so each is `digits` × 2^(256 × `exponents`).
 */
export interface Series {
  digits: Float64Array;
  exponents: Int32Array;
}

const BITS = 256;
const RADIX = 2 ** BITS;
const HIGH = 2 ** (BITS / 2);
const LOW = 1 / HIGH;
/** Below every other exponent, so that a zero never decides the exponent of a sum. */
const OF_ZERO = -(2 ** 29);
const SHRINK = Float64Array.of(1, RADIX ** -1, RADIX ** -2, RADIX ** -3);

function shrink(steps: number): number {
  return steps < SHRINK.length ? SHRINK[steps] : 0;
}

function store({ digits, exponents }: Series, n: number, value: number, exponent: number): void {
  let scaled = value;
  let shift = 0;
  for (; scaled > HIGH; shift++) scaled /= RADIX;
  for (; scaled < LOW && scaled > 0; shift--) scaled *= RADIX;
  digits[n] = scaled;
  exponents[n] = scaled === 0 ? OF_ZERO : exponent + shift;
}

function zeroSeries({ size }: Lattice): Series {
  return { digits: new Float64Array(size), exponents: new Int32Array(size).fill(OF_ZERO) };
}

export function copyOf({ digits, exponents }: Series): Series {
  return { digits: digits.slice(), exponents: exponents.slice() };
}

/** target ← keep · target + weight · source, for positive weights. */
export function blend(target: Series, keep: number, source: Series, weight: number): void {
  for (let n = 0; n < target.digits.length; n++) {
    const top = Math.max(target.exponents[n], source.exponents[n]);
    const kept = keep * target.digits[n] * shrink(top - target.exponents[n]);
    store(target, n, kept + weight * source.digits[n] * shrink(top - source.exponents[n]), top);
  }
}

/** exp(Σ Z_k z_k), whose coefficients are Π Z_k^n_k / n_k!. */
export function delaySeries(lattice: Lattice, populations: number[], Z: number[]): Series {
  const series = zeroSeries(lattice);
  store(series, 0, 1, 0);
  for (let n = 1; n < lattice.size; n++) {
    const k = 31 - Math.clz32(lattice.present[n]);
    const before = n - lattice.strides[k];
    store(series, n, (series.digits[before] * Z[k]) / jobsAt(lattice, populations, n, k), series.exponents[before]);
  }
  return series;
}

/**
 * target(n) ← weight · source(n) + Σ_k d_k · target(n − e_k), over the whole lattice. With x = Σ d_k z_k, going up
 * (Buzen's recurrence) leaves weight · source / (1 − x), and going down leaves weight · source + x · target.
 */
export function sweep(
  { size, strides, present }: Lattice,
  target: Series,
  source: Series,
  weight: number,
  d: Float64Array,
  direction: 'up' | 'down',
): void {
  const { digits, exponents } = target;
  const { digits: sourceDigits, exponents: sourceExponents } = source;
  const visitors = d.reduce((bits, demand, k) => (demand > 0 ? bits | (1 << k) : bits), 0);
  const step = direction === 'up' ? 1 : -1;
  for (let n = direction === 'up' ? 0 : size - 1; n >= 0 && n < size; n += step) {
    let value = weight * sourceDigits[n];
    let exponent = sourceExponents[n];
    for (let bits = present[n] & visitors; bits !== 0; bits &= bits - 1) {
      const k = 31 - Math.clz32(bits & -bits);
      const before = n - strides[k];
      const term = d[k] * digits[before];
      const gap = exponents[before] - exponent;
      if (gap === 0) {
        value += term;
      } else if (gap < 0) {
        value += term * shrink(-gap);
      } else {
        value = value * shrink(gap) + term;
        exponent += gap;
      }
    }
    if (value <= HIGH && value >= LOW) {
      digits[n] = value;
      exponents[n] = exponent;
    } else {
      store(target, n, value, exponent);
    }
  }
}

/** a(m) / b(n), as a plain number. */
export function quotient(a: Series, m: number, b: Series, n: number): number {
  const gap = a.exponents[m] - b.exponents[n];
  const ratio = a.digits[m] / b.digits[n];
  return gap === 0 ? ratio : ratio * 2 ** (BITS * gap);
}

/** Of coefficient n over coefficient 0. */
export function log10At({ digits, exponents }: Series, n: number): number {
  return Math.log10(digits[n] / digits[0]) + (exponents[n] - exponents[0]) * BITS * Math.log10(2);
}
