import type { Random } from './simulator';

export const MAX_SEED = 2 ** 32 - 1;
export const SEED_CURE = `The seed must be a whole number from 0 to ${MAX_SEED}.`;

export function isSeed(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_SEED;
}

/** MurmurHash3's finalizer: seeds that differ in one bit give unrelated states. */
function scramble(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** The reciprocals and the logarithms of the midpoints of 256 equal intervals of [1, 2). */
const RECIPROCALS = Float64Array.from({ length: 256 }, (_, i) => 1 / (1 + (i + 0.5) / 256));
const LOGS = RECIPROCALS.map((reciprocal) => -Math.log(reciprocal));

/** Blackman and Vigna's xoshiro128**. Its state is in a typed array, so that a draw allocates nothing. */
class Xoshiro implements Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream: number) {
    for (let i = 0; i < 4; i++) {
      this.state[i] = scramble(scramble(seed + Math.imul(i + 1, 0x9e3779b9)) + Math.imul(stream, 0x632be5ab));
    }
  }

  private word(): number {
    const s = this.state;
    const times5 = Math.imul(s[1], 5);
    const word = Math.imul((times5 << 7) | (times5 >>> 25), 9) >>> 0;
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return word;
  }

  uniform(): number {
    return (this.word() + 0.5) / 4294967296;
  }

  /**
   * Equals −ln(uniform()) to within 4e-15, in a third of the time of `Math.log`, which the benchmark shows to matter.
   * It writes the uniform as a power of two, times a midpoint, times 1 + r, and sums the series of ln(1 + r).
   */
  exponential(): number {
    const word = this.word();
    const zeros = Math.clz32(word);
    // A word this small has too few bits to index the table.
    if (zeros > 22) return -Math.log((word + 0.5) / 4294967296);
    const i = ((word << zeros) >>> 23) & 255;
    const r = (word + 0.5) * (1 << zeros) * 2 ** -31 * RECIPROCALS[i] - 1;
    return (zeros + 1) * Math.LN2 - LOGS[i] - r * (1 - r * (1 / 2 - r * (1 / 3 - r * (1 / 4 - r * 0.2))));
  }

  /** Box and Muller's transform. */
  normal(): number {
    return Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.uniform());
  }

  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }
}

/** The same seed and stream always give the same numbers; different streams are unrelated. */
export function seededRandom(seed: number, stream = 0): Random {
  return new Xoshiro(seed, stream);
}
