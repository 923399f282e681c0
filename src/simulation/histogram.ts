import { sum } from '#math/grid';

// Delays in bins of nearly constant relative width, so that quantiles need no stored sample.
// Values are in units of a typical delay. Bin 0 holds the zeros.

const BINS_AN_OCTAVE = 64;
const LOWEST_OCTAVE = -20;
const OCTAVES = 50;
const LAST_BIN = BINS_AN_OCTAVE * OCTAVES;

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);
/** A float's exponent and the first six bits of its fraction number its bin, with no logarithm to take. */
const BITS_DROPPED = 23 - 6;
const FIRST_CODE = (127 + LOWEST_OCTAVE) * BINS_AN_OCTAVE;

export function emptyHistogram(): Float64Array {
  return new Float64Array(LAST_BIN + 1);
}

export function record(histogram: Float64Array, value: number): void {
  single[0] = value;
  const bin = (singleBits[0] >> BITS_DROPPED) - FIRST_CODE + 1;
  histogram[value <= 0 ? 0 : Math.min(Math.max(bin, 1), LAST_BIN)]++;
}

function lowerEdge(bin: number): number {
  const octave = Math.floor((bin - 1) / BINS_AN_OCTAVE);
  return 2 ** (LOWEST_OCTAVE + octave) * (1 + ((bin - 1) % BINS_AN_OCTAVE) / BINS_AN_OCTAVE);
}

/** The q-quantile, interpolated within its bin. Null if nothing was recorded. */
export function quantileOf(histogram: Float64Array, q: number): number | null {
  let left = q * sum(histogram);
  for (let bin = 0; bin <= LAST_BIN; bin++) {
    if (histogram[bin] > 0 && left <= histogram[bin]) {
      return bin === 0 ? 0 : lowerEdge(bin) + ((lowerEdge(bin + 1) - lowerEdge(bin)) * left) / histogram[bin];
    }
    left -= histogram[bin];
  }
  return null;
}
