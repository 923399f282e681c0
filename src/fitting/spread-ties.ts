import { seededRandom } from '#simulation/random';

/**
 * The gaps as a finer clock might have seen them: each arrival moves to a random place within its tick, which is
 * taken to be the smallest gap above zero. The draws are seeded, so the result is always the same.
 */
export function spreadTies(gaps: Float64Array): Float64Array {
  const tick = gaps.reduce((least, gap) => (gap > 0 && gap < least ? gap : least), Number.POSITIVE_INFINITY);
  const random = seededRandom(1);
  const times = new Float64Array(gaps.length + 1);
  gaps.forEach((gap, index) => {
    times[index + 1] = times[index] + gap;
  });
  const spread = times.map((time) => time + tick * random.uniform()).sort();
  return gaps.map((_, index) => spread[index + 1] - spread[index]);
}
