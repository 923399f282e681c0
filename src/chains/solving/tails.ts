import { logarithmOf, type Quantity } from '../system/quantities';
import type { Probe } from './probe';
import { decisive, type Ray } from './rays';

/** A probability falls by at most this many powers of e in a step, also where nothing leads on. */
const STEEPEST = 700;

/** The logarithm of the probability at each probe, if it keeps falling at its mean rate from the start to the edge. */
export function extrapolated({ probes }: Ray, atEdge: number): number[] {
  return probes.map(({ distance }) => (Math.log(atEdge) * distance) / probes[0].distance);
}

/** The same from the drifts, by the formula for a birth–death chain: π(n) is proportional to Π (out / back) / back. */
export function fromDrifts(ray: Ray, atEdge: number): number[] {
  const drifts = ray.probes.flatMap((probe) => {
    const { out = 0, back = 0 } = decisive(probe) ?? {};
    return back > 0 ? [{ n: probe.distance, back, decay: Math.min(Math.log1p((back - out) / out), STEEPEST) }] : [];
  });
  if (drifts.length < ray.probes.length) return extrapolated(ray, atEdge);
  let fallen = 0;
  return drifts.map(({ n, back, decay }, i) => {
    const before = drifts[Math.max(i - 1, 0)];
    // Two trapezoid rules: the first is exact for a constant decay, and the second for one that falls like 1/n.
    fallen += Math.min(
      ((decay + before.decay) * (n - before.n)) / 2,
      ((decay * n + before.decay * before.n) * Math.log(n / before.n)) / 2,
    );
    return Math.log(atEdge) - fallen - Math.log(back / drifts[0].back);
  });
}

/** The logarithm of the quantity's largest size at each probe. A value that is undefined there is left out. */
export function sizesAlong({ probes }: Ray, quantity: Quantity, statesOf: (probe: Probe) => number[][]): number[] {
  const logAt = logarithmOf(quantity);
  return probes.map((probe) =>
    statesOf(probe).reduce((most, state) => {
      const { log } = logAt(state);
      return log > most && log < Infinity ? log : most;
    }, -Infinity),
  );
}

/** The logarithm of each probe's part in a mean. The factor of its distance makes it stand for its neighbours. */
export function termsOf({ probes }: Ray, probabilities: number[], sizes?: number[]): number[] {
  return probes.map(({ distance }, i) => probabilities[i] + (sizes?.[i] ?? 0) + Math.log(distance));
}

/** The power of the distance that these logarithms follow at the end of the ray. −Infinity if they vanish or it ends. */
export function finalPower({ probes, last, ends }: Ray, logs: number[]): number {
  const before = probes.findLastIndex(({ distance }) => 2 * distance <= last.distance);
  const end = logs[logs.length - 1];
  if (ends || before < 0 || end === -Infinity) return -Infinity;
  return (end - logs[before]) / Math.log(last.distance / probes[before].distance);
}
