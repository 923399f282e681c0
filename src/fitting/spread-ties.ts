import { seededRandom } from '#simulation/random';

/**
 * The interarrival times as a finer clock might have seen them: each arrival moves to a random place within its
 * tick, which is taken to be the smallest positive interarrival time. The draws are seeded, so the result is repeatable.
 */
export function spreadTies(interarrivals: Float64Array): Float64Array {
  const tick = interarrivals.reduce(
    (least, interarrival) => (interarrival > 0 && interarrival < least ? interarrival : least),
    Number.POSITIVE_INFINITY,
  );
  const random = seededRandom(1);
  const times = new Float64Array(interarrivals.length + 1);
  interarrivals.forEach((interarrival, index) => {
    times[index + 1] = times[index] + interarrival;
  });
  const spread = times.map((time) => time + tick * random.uniform()).sort();
  return interarrivals.map((_, index) => spread[index + 1] - spread[index]);
}
