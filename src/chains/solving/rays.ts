import { Refusal } from '#framework';
import { NotConverged } from '#math/convergence';
import type { Expression } from '../program/expression';
import { isPast, TooManyStates, type Truncation } from '../space/explore';
import type { StateSpace } from '../space/state-space';
import { type Course, type FarDrift, type Probe, probeAt } from './probe';
import { type Direction, distancesFrom, goesFar, periodAlong } from './thresholds';

/** The chain beyond a truncation in one direction, examined at a few distances. */
export interface Ray {
  direction: Direction;
  /** The first lies at the truncation. */
  probes: Probe[];
  last: Probe;
  /** Nothing leads on from the last probe. */
  ends: boolean;
  /** The furthest distance at which something happens that does not happen nearer, such as a trap; or −1. */
  newEventAt: number;
}

const MAX_RAYS = 32;
/**
 * Up to this many seeds, each distance is twice the last. Larger probes are further apart. With constant
 * rates, the ends and the thresholds are enough.
 */
const FEW_SEEDS = 16;
/** A probe may have this many more states than the truncated chain. */
const SPARE_STATES = 10_000;

/** Groups the exits by the variables that are more than halfway to a truncation that the chain crosses. */
export function waysOut(
  space: StateSpace,
  truncations: Truncation[],
  exits: number[],
): Pick<Course, 'direction' | 'seeds'>[] {
  const { start } = space.system;
  const states = exits.map((index) => space.stateAt(index));
  const directions = states.map(() => start.map(() => 0));
  for (const truncation of truncations) {
    const { variable: v, high } = truncation;
    const sideOf = (state: number[]): number => Math.sign(state[v] - start[v]);
    const crossed = new Set(states.filter((state) => isPast(truncation, state[v])).map(sideOf));
    for (const [i, state] of states.entries())
      if (2 * Math.abs(state[v] - start[v]) > high - start[v] && crossed.has(sideOf(state)))
        directions[i][v] = sideOf(state);
  }
  const ways = new Map<string, Pick<Course, 'direction' | 'seeds'>>();
  for (const [i, direction] of directions.entries()) {
    const way = ways.get(direction.join()) ?? { direction, seeds: [] };
    way.seeds.push(states[i]);
    ways.set(direction.join(), way);
  }
  // Single variables come first, and falling ones before rising ones, as the likelier mistake.
  const rank = ({ direction }: { direction: Direction }): number =>
    direction.filter(Boolean).length - Number(direction.includes(-1)) / 2;
  const ranked = [...ways.values()].sort((a, b) => rank(a) - rank(b));
  return ranked.toSpliced(MAX_RAYS - 1, Math.max(ranked.length - MAX_RAYS, 0));
}

/** Probes further and further out. A distance at which the rules fail, as when a rate overflows, is left out. */
export function rayOf(
  space: StateSpace,
  way: Pick<Course, 'direction' | 'seeds' | 'truncations' | 'stops'>,
  asked: Expression[],
  thresholds: number[],
): Ray | undefined {
  const { system } = space;
  const { direction, seeds, truncations } = way;
  const period = periodAlong(system, direction, asked);
  const course = { ...way, system, period, maxStates: (space.size + SPARE_STATES) * period };
  const radii = truncations.flatMap(({ variable: v, high }) => (direction[v] ? [high - system.start[v]] : []));
  const ratesVary = system.commands.some(({ updates }) => updates.some(({ weight }) => goesFar(weight, direction)));
  const growth = ratesVary ? 2 * Math.max(seeds.length / FEW_SEEDS, 1) : Infinity;
  const [probes, known] = [[] as Probe[], new Set<string>()];
  let [ends, newEventAt] = [false, -1];
  for (const distance of distancesFrom(Math.max(...radii), growth, thresholds, period)) {
    try {
      const probe = probeAt(course, distance);
      if (probes.length > 0 && [...probe.events].some((event) => !known.has(event))) newEventAt = distance;
      for (const event of probe.events) known.add(event);
      probes.push(probe);
      // A longer step could jump over the distance from which nothing leads on.
      ends = probe.longestOut === 0 && probes.every(({ longestOut }) => longestOut <= period);
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof NotConverged)) throw error;
      if (error instanceof TooManyStates) [newEventAt, ends] = [distance, true];
    }
    if (ends) break;
  }
  const last = probes.at(-1);
  return last && { direction, probes, last, ends, newEventAt };
}

/** The drift that decides whether the chain comes back: that of the best variable in the worst class. */
export function decisive({ classes }: Probe): FarDrift | undefined {
  const worseFirst = (a: FarDrift, b: FarDrift): number =>
    Number(a.returns) - Number(b.returns) || b.out * a.back - a.out * b.back;
  return classes.flatMap((drifts) => drifts.toSorted(worseFirst).slice(-1)).sort(worseFirst)[0];
}

export function comesBack(probe: Probe): boolean {
  return decisive(probe)?.returns ?? true;
}

/** The furthest distance at which a property differs from what it is at the end of the ray; or −1. */
export function turnOf({ probes, last }: Ray, property: (probe: Probe) => unknown): number {
  return probes.findLast((probe) => property(probe) !== property(last))?.distance ?? -1;
}

export function isCrowded({ probes }: Ray): boolean {
  return probes.some(({ crowded }) => crowded);
}
