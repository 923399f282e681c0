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

/** Blackman and Vigna's xoshiro128**. Its state is in a typed array, so that a draw allocates nothing. */
class Xoshiro implements Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream: number) {
    for (let i = 0; i < 4; i++) {
      this.state[i] = scramble(scramble(seed + Math.imul(i + 1, 0x9e3779b9)) + Math.imul(stream, 0x632be5ab));
    }
  }

  uniform(): number {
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
    return (word + 0.5) / 4294967296;
  }

  exponential(): number {
    return -Math.log(this.uniform());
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
