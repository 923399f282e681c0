import { Refusal, unlessRefused } from '#framework';
import { sum } from '#math/grid';
import type { Progress } from '#math/sparse-chain';
import { withCommas } from '#text/with-commas';
import { MAX_VALUE } from '../limits';
import type { Expression } from '../program/expression';
import { type Cut, isPast, TooManyStates } from '../space/explore';
import type { Space } from '../space/space';
import type { System } from '../system/system';
import { horizonOf } from './horizon';
import type { NamedCut } from './long-run';

/** What one cut gives. */
export interface Attempt {
  values: number[];
  /** For each unbounded variable, the probability that its cut turns away. */
  edge: number[];
  /** See `Followed`. */
  ifGone?: { value: number; targetSeen: boolean };
}

export interface Search<T extends Attempt> {
  system: System;
  maxStates: number;
  /** The expressions asked about. Null for a finite time, whose error the edge itself bounds. */
  asked: Expression[] | null;
  /** Null past `maxStates`. */
  spaceWithin(cuts: Cut[], maxStates: number): Space | null;
  attempt(space: Space, cuts: Cut[], progress: Progress): T;
  progress?: Progress;
}

const RELATIVE = 1e-9;
const ABSOLUTE = 1e-13;
const MAX_BOUNDARY_PROBABILITY = 1e-9;
/** In states: how far a chain is followed before it is believed to leave for good, or given up as not settling. */
const FAR = 20_000;
const HOPELESS = 60_000;
/** In states: how far a negligible edge is pushed towards a threshold, and a single variable's for a second look. */
const TOWARDS_THRESHOLD = 150_000;
const SECOND_LOOK = 3000;

/** For each cut, the weight of the frontier's states that are past it. */
export function edgeOf(space: Space, cuts: Cut[], weightOf: (index: number) => number): number[] {
  return cuts.map((cut) =>
    sum(space.frontier.map((index) => (isPast(cut, space.valueAt(index, cut.variable)) ? weightOf(index) : 0))),
  );
}

/** The changes still to come are taken to shrink no faster than the last did. */
function hasSettled(history: number[][], absolute = ABSOLUTE): boolean {
  const [third, second, first] = history.toReversed();
  if (!second) return false;
  return third.every((value, i) => {
    const change = value === second[i] ? 0 : Math.abs(value - second[i]);
    const ratio = first ? change / Math.abs(second[i] - first[i]) : 1;
    const allowed = RELATIVE * (Number.isFinite(value) ? Math.abs(value) : 0) + absolute;
    return change <= allowed / 10 || (ratio < 0.5 && 2 * change * ratio <= allowed);
  });
}

/** The cuts that a space comes up against, each by its upper end, or by its lower if only that is met. */
export function namedCuts(space: Space, cuts: Cut[]): NamedCut[] {
  return cuts.flatMap((cut) => {
    const past = space.frontier
      .map((index) => space.valueAt(index, cut.variable))
      .filter((value) => isPast(cut, value));
    const { name } = space.system.variables[cut.variable];
    return past.length === 0 ? [] : [{ name, at: past.some((value) => value > cut.high) ? cut.high : cut.low }];
  });
}

function unsettled(cuts: NamedCut[]): Refusal {
  const where = cuts.slice(0, 5).map(({ name, at }) => `${name} = ${withCommas(at)}`);
  return new Refusal(
    'too-large',
    `The answers had not settled when the chain was cut off at ${where.join(', ')}, so it may be unstable. Lower the load, or give the unbounded variables a range.`,
  );
}

/** Cuts the unbounded variables off further and further out, until the answers settle. */
export function cutUntilSettled<T extends Attempt>({
  system,
  maxStates,
  asked,
  spaceWithin,
  attempt,
  progress,
}: Search<T>): T {
  const variables = system.variables.flatMap(({ unbounded }, index) => (unbounded ? [index] : []));
  const horizons = variables.map((variable) =>
    asked ? horizonOf(system, variable, asked) : { reach: 0, certain: true },
  );
  const growth = 2 ** (1 / Math.min(variables.length, 3));
  const history: T[] = [];
  let reaches = variables.map(() => [16, 12, 8][variables.length - 1] ?? 3);
  let settled: T | undefined;
  let reached: NamedCut[] | undefined;
  for (let done = 0; ; ) {
    const cuts = variables.map((variable, i) => ({
      variable,
      low: system.start[variable] - reaches[i],
      high: system.start[variable] + reaches[i],
    }));
    // On a second look, a rate such as pow(2, n) may overflow where the answers no longer depend on it.
    const space: Space | null = settled
      ? unlessRefused(() => spaceWithin(cuts, Math.min(maxStates, 10 * SECOND_LOOK)))
      : spaceWithin(cuts, maxStates);
    if (!space && settled) return settled;
    if (!space)
      throw reached ? unsettled(reached) : new TooManyStates(`${withCommas(maxStates)} states near its start`);
    reached = namedCuts(space, cuts);
    const [from, to] = [done, space.size / (space.size + 200_000)];
    const now = attempt(space, cuts, (share) => progress?.(from + share * (to - from)));
    done = to;
    const [edge, edgeBefore] = [sum(now.edge), sum(history.at(-1)?.edge ?? [Infinity])];
    if (space.frontier.length === 0 || now.values.some(Number.isNaN)) return now;
    if (settled && edge <= MAX_BOUNDARY_PROBABILITY && agree(settled.values, now.values)) return settled;
    settled = undefined;
    history.push(now);

    const open = edgeOf(space, cuts, () => 1);
    const short = reaches.map((reach, i) => open[i] > 0 && reach <= horizons[i].reach);
    const passed = !short.includes(true);
    if (
      edge <= MAX_BOUNDARY_PROBABILITY &&
      (passed || space.size > Math.min(TOWARDS_THRESHOLD, maxStates / 4)) &&
      hasSettled(history.map(({ values }) => values))
    ) {
      // A chain can be calm near its start and unstable far out, as slotted Aloha is.
      if (!asked || variables.length > 1 || 2 * space.size > SECOND_LOOK) return now;
      settled = now;
      reaches = [Math.ceil((reaches[0] * SECOND_LOOK) / space.size)];
      continue;
    }
    const { ifGone } = now;
    if (
      ifGone &&
      passed &&
      space.size > Math.min(FAR, maxStates / 4) &&
      (ifGone.targetSeen || horizons.every(({ certain }) => certain))
    ) {
      const lostForGood = hasSettled(
        history.map((each) => [sum(each.edge)]),
        0,
      );
      if (lostForGood && hasSettled(history.map((each) => [each.ifGone?.value ?? 0])))
        return { ...now, values: [ifGone.value] };
    }
    if (
      asked &&
      !ifGone &&
      passed &&
      space.size > HOPELESS &&
      edge > MAX_BOUNDARY_PROBABILITY &&
      edge > (0.9 * edgeBefore) / growth
    )
      throw unsettled(reached);
    const worst = Math.max(...now.edge);
    reaches = reaches.map((reach, i) => Math.ceil(reach * (short[i] || now.edge[i] >= 1e-3 * worst ? growth : 1.1)));
    if (Math.max(...reaches) > 4 * MAX_VALUE) throw unsettled(reached);
  }
}

function agree(one: number[], other: number[]): boolean {
  return one.every(
    (value, i) => value === other[i] || Math.abs(value - other[i]) <= 10 * RELATIVE * Math.abs(value) + ABSOLUTE,
  );
}
