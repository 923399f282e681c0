import type { Random } from './simulator';

/** Gamma with this shape and scale 1, by Marsaglia and Tsang's rejection method. */
export function gamma(random: Random, shape: number): number {
  if (shape < 1) return gamma(random, shape + 1) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = random.normal();
    const v = (1 + c * z) ** 3;
    if (v > 0 && -random.exponential() < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** An index drawn in proportion to `weights`, or −1 with the probability by which they fall short of `total`. */
export function pickWeighted(random: Random, weights: ArrayLike<number>, total = 1): number {
  let left = random.uniform() * total;
  for (let i = 0; i < weights.length; i++) {
    left -= weights[i];
    if (left < 0) return i;
  }
  return -1;
}
