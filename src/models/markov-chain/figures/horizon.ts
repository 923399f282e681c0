import { movesFrom, type Quantity, type SolvedChain, type System } from '#chains';
import { unlessRefused } from '#framework';
import { sum } from '#math/grid';

/** The first try covers this many moves, at the pace of the start state. */
const FIRST_MOVES = 8;
const MAX_TRIES = 9;
/** With no limit to reach, as when unstable, the chart goes on for this many tries. */
const TRIES_WITHOUT_LIMIT = 3;
/** States times moves: a large chain is followed for less long. */
const EFFORT = 4e6;
const SAMPLES = 24;
/** Of a curve's range. */
const NEAR = 0.03;

/** The next of 1, 2, 5, 10, 20… above a time, so that the axis seldom moves during a drag. */
function roundAbove(time: number): number {
  const decade = 10 ** Math.floor(Math.log10(time));
  return Number((decade * ([2, 5, 10].find((factor) => factor * decade > 1.001 * time) ?? 20)).toPrecision(1));
}

/** The mean of its last half, so that a chain that cycles settles too. */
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
  // An unbounded chain may reach about as many states as it makes moves.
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
