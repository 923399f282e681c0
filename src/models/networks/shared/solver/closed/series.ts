import { jobsAt, type Lattice } from './lattice';

/**
 * A power series in z_1, …, z_K with one coefficient for each population vector. Across one lattice they can span
 * millions of decades, which no common factor would bring into a double, so each is `digits` × 2^(256 × `exponents`).
 */
export interface Series {
  digits: Float64Array;
  exponents: Int32Array;
  /** Some coefficient other than 0 has needed an exponent other than 0. */
  wide: boolean;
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

function store(series: Series, n: number, value: number, exponent: number): void {
  const { digits, exponents } = series;
  let scaled = value;
  let shift = 0;
  for (; scaled > HIGH; shift++) scaled /= RADIX;
  for (; scaled < LOW && scaled > 0; shift--) scaled *= RADIX;
  digits[n] = scaled;
  exponents[n] = scaled === 0 ? OF_ZERO : exponent + shift;
  if (scaled > 0 && exponents[n] !== 0) series.wide = true;
}

function zeroSeries({ size }: Lattice): Series {
  return { digits: new Float64Array(size), exponents: new Int32Array(size).fill(OF_ZERO), wide: false };
}

export function copyOf({ digits, exponents, wide }: Series): Series {
  return { digits: digits.slice(), exponents: exponents.slice(), wide };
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

/** `sweep` without exponents. Returns the first vector at which a double is not enough, or one past the end. */
function plainSweep(
  { size, strides, present }: Lattice,
  target: Series,
  source: Float64Array,
  weight: number,
  d: Float64Array,
  step: number,
): number {
  const { digits, exponents } = target;
  const visitors = visitorsOf(d);
  let n = step > 0 ? 0 : size - 1;
  for (; n >= 0 && n < size; n += step) {
    let value = weight * source[n];
    for (let bits = present[n] & visitors; bits !== 0; ) {
      const k = 31 - Math.clz32(bits);
      bits ^= 1 << k;
      value += d[k] * digits[n - strides[k]];
    }
    if (value > HIGH || (value < LOW && value > 0)) break;
    digits[n] = value;
    exponents[n] = value > 0 ? 0 : OF_ZERO;
  }
  return n;
}

function visitorsOf(d: Float64Array): number {
  let bits = 0;
  for (let k = 0; k < d.length; k++) if (d[k] > 0) bits |= 1 << k;
  return bits;
}

/**
 * target(n) ← weight · source(n) + Σ_k d_k · target(n − e_k), over the whole lattice. With x = Σ d_k z_k, going up
 * (Buzen's recurrence) leaves weight · source / (1 − x), and going down leaves weight · source + x · target.
 */
export function sweep(
  lattice: Lattice,
  target: Series,
  source: Series,
  weight: number,
  d: Float64Array,
  direction: 'up' | 'down',
): void {
  const { digits, exponents } = target;
  const { digits: sourceDigits, exponents: sourceExponents } = source;
  const { size, strides, present } = lattice;
  const visitors = visitorsOf(d);
  const step = direction === 'up' ? 1 : -1;
  target.wide ||= source.wide;
  const first = direction === 'up' ? 0 : size - 1;
  for (
    let n = target.wide ? first : plainSweep(lattice, target, sourceDigits, weight, d, step);
    n >= 0 && n < size;
    n += step
  ) {
    let value = weight * sourceDigits[n];
    let exponent = sourceExponents[n];
    for (let bits = present[n] & visitors; bits !== 0; ) {
      const k = 31 - Math.clz32(bits);
      bits ^= 1 << k;
      const before = n - strides[k];
      const term = d[k] * digits[before];
      const difference = exponents[before] - exponent;
      if (difference === 0) {
        value += term;
      } else if (difference < 0) {
        value += term * shrink(-difference);
      } else {
        value = value * shrink(difference) + term;
        exponent += difference;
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
  const difference = a.exponents[m] - b.exponents[n];
  const ratio = a.digits[m] / b.digits[n];
  return difference === 0 ? ratio : ratio * 2 ** (BITS * difference);
}

/** Of coefficient n over coefficient 0. */
export function log10At({ digits, exponents }: Series, n: number): number {
  return Math.log10(digits[n] / digits[0]) + (exponents[n] - exponents[0]) * BITS * Math.log10(2);
}
