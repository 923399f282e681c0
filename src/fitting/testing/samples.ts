import type { ArrivalProcess } from '#math/arrival-process';
import { seededRandom } from '#simulation/random';
import type { Random } from '#simulation/simulator';
import { gamma, pickWeighted } from '#simulation/variates';

export type Draw = (random: Random) => number;

export function sampleOf(draw: Draw, count: number, seed = 1): Float64Array {
  const random = seededRandom(seed);
  return new Float64Array(count).map(() => draw(random));
}

export const exponential: Draw = (random) => random.exponential();

/** Mean 1. */
export const gammaOf =
  (shape: number): Draw =>
  (random) =>
    gamma(random, shape) / shape;

/** Mean 1. */
export const lognormal =
  (sigma: number): Draw =>
  (random) =>
    Math.exp(sigma * random.normal() - sigma ** 2 / 2);

/** Mean 1 and scv 5.5: means of 0.5 and 5.5, the second once in ten. */
export const twoSpeeds: Draw = (random) => (random.uniform() < 0.9 ? 0.5 : 5.5) * random.exponential();

/** Successive gaps of the process. */
export function gapsOf({ D0, D1 }: ArrivalProcess): Draw {
  const moves = D0.map((row, i) => [...row.with(i, 0), ...D1[i]]);
  let phase = 0;
  return (random) => {
    for (let gap = 0; ; ) {
      const rate = -D0[phase][phase];
      gap += random.exponential() / rate;
      const move = pickWeighted(random, moves[phase], rate * (1 - 1e-12));
      phase = move % D0.length;
      if (move >= D0.length) return gap;
    }
  };
}
