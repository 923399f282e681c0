import { type Refusal, unlessRefused } from '#framework';
import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import type { Progress } from '#math/sparse-chain';
import { withCommas } from '#text/with-commas';
import { MAX_VALUE } from '../limits';
import type { Expression } from '../program/expression';
import { isPast, TooManyStates, type Truncation } from '../space/explore';
import type { StateSpace } from '../space/state-space';
import type { System } from '../system/system';
import type { NamedTruncation } from './long-run';
import { type Ray, rayOf, waysOut } from './rays';
import { tooFar } from './refusals';
import { type Direction, thresholdsOf } from './thresholds';

/** The result of solving the chain at one truncation. */
export interface TruncatedResult {
  values: number[];
  /** For each unbounded variable, the probability that its truncation affects. */
  boundary: number[];
  /** The frontier states that matter, if not all do. */
  exits?: number[];
}

/** Why an answer of a truncated chain was accepted. */
export type Basis = 'bounded' | 'settled' | 'returns' | 'escapes' | 'unreachable' | 'noDrift';

/** One truncation of a search, to be judged. */
export interface Stage<T> {
  space: StateSpace;
  truncations: Truncation[];
  /** The results so far, of which `now` is the last. */
  history: T[];
  now: T;
  /** The truncation lies past every threshold; and past every one that a chain of moderate size can pass. */
  passed: boolean;
  ready: boolean;
  /** The chain is large enough to ask what lies beyond it, although its answers have not settled. */
  large: boolean;
  rays(): Ray[];
  /** Makes a truncation grow. Refuses if it could not get past this distance. */
  extend(direction: Direction, distance: number): void;
}

export interface Verdict {
  basis: Basis;
  /** In place of the result's own. */
  values?: number[];
}

export interface Judge<T> {
  /** The expressions asked about, whose thresholds count. Null for a finite time, which bounds how far the chain gets. */
  asked: Expression[] | null;
  stops?(state: number[]): boolean;
  /** Nothing while a larger truncation is needed. It throws a Refusal if none would help. */
  verdict(stage: Stage<T>): Verdict | undefined;
  /** Why there is no answer, once no larger truncation is allowed. */
  refusal(stage: Stage<T>): Refusal;
}

export interface Search<T extends TruncatedResult> {
  system: System;
  maxStates: number;
  judge: Judge<T>;
  /** Null past `maxStates`. */
  spaceWithin(truncations: Truncation[], maxStates: number): StateSpace | null;
  attempt(space: StateSpace, truncations: Truncation[], progress: Progress): T;
  progress?: Progress;
}

/** The most probability that a truncation may affect. */
export const MAX_BOUNDARY = 1e-9;
export const RELATIVE = 1e-9;
export const ABSOLUTE = 1e-13;
/** In states: how far a converged truncation still grows to pass a threshold, and the size of a confirming solve. */
const THRESHOLD_STATES = 150_000;
const CONFIRMING_STATES = 3000;
/** In states: where a chain with one unbounded variable counts as large, and one with several. */
const LARGE = { one: 3000, several: 20_000 };

/** For each truncation, the probability of the frontier states beyond it. After an overflow, that may be all of it. */
export function boundaryWeights(
  space: StateSpace,
  truncations: Truncation[],
  weightOf: (index: number) => number,
): number[] {
  return truncations.map((truncation) => {
    const past = space.frontier.filter((index) => isPast(truncation, space.valueAt(index, truncation.variable)));
    const total = sum(past.map(weightOf));
    return Number.isFinite(total) ? total : 1;
  });
}

/** Whether the values have converged. The remaining error is extrapolated from the ratio of the last two changes. */
export function hasConverged(history: number[][], absolute = ABSOLUTE): boolean {
  const [third, second, first] = history.toReversed();
  if (!second) return false;
  return third.every((value, i) => {
    const change = value === second[i] ? 0 : Math.abs(value - second[i]);
    const ratio = first ? change / Math.abs(second[i] - first[i]) : 1;
    const allowed = RELATIVE * (Number.isFinite(value) ? Math.abs(value) : 0) + absolute;
    return change <= allowed / 10 || (ratio < 0.5 && 2 * change * ratio <= allowed);
  });
}

/** The truncations that the chain reaches, each by its upper end, or by its lower end if it reaches only that. */
export function namedTruncations(space: StateSpace, truncations: Truncation[]): NamedTruncation[] {
  return truncations.flatMap((truncation) => {
    const past = space.frontier
      .map((index) => space.valueAt(index, truncation.variable))
      .filter((value) => isPast(truncation, value));
    const { name } = space.system.variables[truncation.variable];
    return past.length === 0
      ? []
      : [{ name, at: past.some((value) => value > truncation.high) ? truncation.high : truncation.low }];
  });
}

/** Truncates the unbounded variables further and further out, until the judge accepts the answers. */
export function truncateUntilAccepted<T extends TruncatedResult>(search: Search<T>): T & Verdict {
  const { system, maxStates, judge, spaceWithin, attempt, progress } = search;
  const variables = system.variables.flatMap(({ unbounded }, index) => (unbounded ? [index] : []));
  const growth = 2 ** (1 / Math.min(variables.length, 3));
  const known = new Map<string, number[]>();
  const thresholds = (direction: Direction): number[] => {
    const found = known.get(direction.join()) ?? thresholdsOf(system, direction, judge.asked ?? []);
    known.set(direction.join(), found);
    return found;
  };
  const truncationsAt = (radii: number[]): Truncation[] =>
    variables.map((variable, i) => ({
      variable,
      low: system.start[variable] - radii[i],
      high: system.start[variable] + radii[i],
    }));
  /** A much larger solve sees what lies between the probes. A rate such as pow(2, n) may overflow in it, harmlessly. */
  const isConfirmed = ({ space, now }: Stage<T>, radius: number): boolean => {
    if (!judge.asked || variables.length > 1 || 2 * space.size > CONFIRMING_STATES) return true;
    const wider = truncationsAt([Math.ceil((radius * CONFIRMING_STATES) / space.size)]);
    const values = unlessRefused(() => {
      const larger = spaceWithin(wider, Math.min(maxStates, 10 * CONFIRMING_STATES));
      return larger && attempt(larger, wider, () => {}).values;
    });
    return !values || agree(now.values, values);
  };

  const history: T[] = [];
  let stage: Stage<T> | undefined;
  for (let done = 0, next = variables.map(() => [16, 12, 8][variables.length - 1] ?? 3); ; ) {
    const [radii, truncations] = [next, truncationsAt(next)];
    const space = Math.max(...radii) > 4 * MAX_VALUE ? null : spaceWithin(truncations, maxStates);
    if (!space)
      throw stage ? judge.refusal(stage) : new TooManyStates(`${withCommas(maxStates)} states near its start`);
    const [from, to] = [done, space.size / (space.size + 200_000)];
    const now = attempt(space, truncations, (fraction) => progress?.(from + fraction * (to - from)));
    done = to;
    history.push(now);
    const { exits = space.frontier } = now;
    if (exits.length === 0) return { ...now, basis: 'bounded' };

    const ways = lazy(() => waysOut(space, truncations, exits));
    /** Whether a threshold lies beyond a variable's truncation, within so many states. */
    const isShort = (i: number, states: number): boolean =>
      judge.asked !== null &&
      ways().some(
        ({ direction }) =>
          direction[variables[i]] !== 0 &&
          thresholds(direction).some((at) => at >= radii[i] && (space.size * at) / radii[i] <= states),
      );
    const short = radii.map((_, i) => isShort(i, Infinity));
    stage = {
      space,
      truncations,
      history,
      now,
      passed: !short.includes(true),
      ready: !radii.some((_, i) => isShort(i, Math.min(THRESHOLD_STATES, maxStates / 4))),
      large: space.size > Math.min(LARGE[variables.length > 1 ? 'several' : 'one'], maxStates / 4),
      rays: lazy(() =>
        ways().flatMap(
          (way) =>
            rayOf(space, { ...way, truncations, stops: judge.stops }, judge.asked ?? [], thresholds(way.direction)) ??
            [],
        ),
      ),
      extend(direction, distance) {
        for (const [i, v] of variables.entries()) {
          if (direction[v] === 0) continue;
          if ((space.size * distance) / radii[i] > maxStates)
            throw tooFar(system, direction, distance, maxStates, sum(now.boundary) <= MAX_BOUNDARY);
          short[i] = true;
        }
      },
    };
    const verdict = judge.verdict(stage);
    if (verdict && (verdict.basis !== 'settled' || isConfirmed(stage, radii[0]))) return { ...now, ...verdict };
    const worst = Math.max(...now.boundary);
    next = radii.map((radius, i) => Math.ceil(radius * (short[i] || now.boundary[i] >= 1e-3 * worst ? growth : 1.1)));
  }
}

function agree(one: number[], other: number[]): boolean {
  return one.every(
    (value, i) => value === other[i] || Math.abs(value - other[i]) <= 10 * RELATIVE * Math.abs(value) + ABSOLUTE,
  );
}
