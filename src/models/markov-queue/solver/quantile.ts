import { findRoot } from '#math/roots';

/** The least time that a share `q` does not exceed, for a time with this tail and this mean. */
export function timeQuantile(tail: (t: number) => number, mean: number, q: number): number {
  const late = 1 - q;
  if (tail(0) <= late) return 0;
  let [early, enough] = [0, mean];
  while (tail(enough) > late) [early, enough] = [enough, 2 * enough];
  return findRoot((t) => tail(t) - late, early, enough, 1e-13);
}
