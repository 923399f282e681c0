import { movesFrom, type Quantity, type SolvedChain, type System } from '#chains';
import { unlessRefused } from '#framework';
import { sum } from '#math/grid';

/** The first horizon tried is the mean time of this many transitions out of the initial state. */
const FIRST_MOVES = 8;
const MAX_TRIES = 9;
/** If the curves have no limit, as in an unstable chain, the horizon is extended this many times. */
const TRIES_WITHOUT_LIMIT = 3;
/** The limit on states × transitions, so that a large chain gets a shorter horizon. */
const EFFORT = 4e6;
const SAMPLES = 24;
/** How near its limit a settled curve is, as a fraction of its range. */
const NEAR = 0.03;

/** The next of 1, 2, 5, 10, 20… above a time, so that the axis seldom moves during a drag. */
function roundAbove(time: number): number {
  const decade = 10 ** Math.floor(Math.log10(time));
  return Number((decade * ([2, 5, 10].find((factor) => factor * decade > 1.001 * time) ?? 20)).toPrecision(1));
}

/** Compares the mean of the curve's last points with the limit, so that a periodic chain settles too. */
export function hasSettled(curve: number[], limit: number): boolean {
  const late = curve.slice(-Math.min(SAMPLES / 2, curve.length >> 1));
  const range = Math.max(...curve.map((value) => Math.abs(value - limit)));
  return Math.abs(sum(late) / late.length - limit) <= 2 * NEAR * range + 1e-9 * Math.abs(limit);
}

/** A round time by which the curves are close to their limits. */
export function settlingTime(
  solved: SolvedChain,
  system: System,
  quantities: Quantity[],
  limits: number[] | null,
): number {
  const pace = system.discrete ? 1 : sum(movesFrom(system, system.start).map(({ rate }) => rate)) || 1;
  const size = solved.space()?.size;
  // An infinite chain may reach about as many states as it makes transitions.
  const effort = (time: number): number => (size ?? pace * time) * pace * time;
  let end = roundAbove(FIRST_MOVES / pace);
  for (let tries = 0; tries < (limits ? MAX_TRIES : TRIES_WITHOUT_LIMIT) && effort(end) < EFFORT; tries++) {
    if (limits) {
      const points = system.discrete ? Math.min(end, 200) : SAMPLES;
      const curves = unlessRefused(() => solved.overTime(quantities, end, points).values);
      if (!curves) return end / 5;
      if (curves.every((curve, k) => hasSettled(curve, limits[k]))) break;
    }
    end = roundAbove(end);
  }
  return end;
}
