/** One pass over the states takes this many steps. */
export const STRIDE = 4;

/** Vectors over the number present, with room for `STRIDE` more entries at both ends. */
export interface Vectors {
  p: Float64Array;
  /** The probability of a step down from each state. That of a step up is the same in all. */
  down: Float64Array;
  up: number;
  /** Two weighted sums of `p` over the steps. */
  occupation: Float64Array;
  end: Float64Array;
}

/**
 * Four steps of a uniformized birth–death chain, on the entries from `low` to `high`. The solver spends its time here.
 * Each step trails the one before by a state, so its values never leave the registers, and the pass takes less than half
 * the time of four plain ones. `stays` and `ends` hold the weights from step `k` on. Without `ends` they are all `stays[k]`.
 */
export function fourSteps(
  { p, down, up, occupation, end }: Vectors,
  low: number,
  high: number,
  k: number,
  stays: Float64Array,
  ends?: Float64Array,
): void {
  const weights = ends ?? stays;
  const s0 = stays[k];
  const s1 = stays[k + 1];
  const s2 = stays[k + 2];
  const s3 = stays[k + 3];
  const e0 = weights[k];
  const e1 = weights[k + 1];
  const e2 = weights[k + 2];
  const e3 = weights[k + 3];
  // After j steps, pj is the probability of state i + 3 − j, dj the step down into it, and fj its net flow to below.
  let p0 = 0;
  let p1 = 0;
  let p2 = 0;
  let p3 = 0;
  let f0 = 0;
  let f1 = 0;
  let f2 = 0;
  let f3 = 0;
  let d1 = down[low + 3];
  let d2 = down[low + 2];
  let d3 = down[low + 1];
  // The probabilities of state i after one and two steps, and of state i + 1 after one.
  let once = 0;
  let twice = 0;
  let onceAbove = 0;
  for (let i = low; i <= high; i++) {
    const before = p[i];
    if (ends) {
      occupation[i] += s0 * before + s1 * once + s2 * twice + s3 * p3;
      end[i] += e0 * before + e1 * once + e2 * twice + e3 * p3;
    } else occupation[i] += s0 * (before + once + twice + p3);
    once = onceAbove;
    onceAbove = p1;
    twice = p2;
    const d0 = down[i + 4];
    const above0 = p[i + 4];
    const g0 = d0 * above0 - up * p0;
    const above1 = p0 + g0 - f0;
    const g1 = d1 * above1 - up * p1;
    const above2 = p1 + g1 - f1;
    const g2 = d2 * above2 - up * p2;
    const above3 = p2 + g2 - f2;
    const g3 = d3 * above3 - up * p3;
    p[i] = p3 + g3 - f3;
    p0 = above0;
    p1 = above1;
    p2 = above2;
    p3 = above3;
    f0 = g0;
    f1 = g1;
    f2 = g2;
    f3 = g3;
    d3 = d2;
    d2 = d1;
    d1 = d0;
  }
}
