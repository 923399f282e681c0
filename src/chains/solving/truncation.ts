import { Refusal, unlessRefused } from '#framework';
import { sum } from '#math/grid';
import type { Progress } from '#math/sparse-chain';
import { withCommas } from '#text/with-commas';
import { MAX_VALUE } from '../limits';
import type { Expression } from '../program/expression';
import { isPast, TooManyStates, type Truncation } from '../space/explore';
import type { StateSpace } from '../space/state-space';
import type { System } from '../system/system';
import type { NamedTruncation } from './long-run';
import { thresholdsOf } from './thresholds';

/** The result of solving the chain at one truncation. */
export interface TruncatedResult {
  values: number[];
  /** For each unbounded variable, the probability that its truncation affects. */
  boundary: number[];
  /** See `QueryResult`. */
  ifNeverReturns?: { value: number; targetSeen: boolean };
}

export interface Search<T extends TruncatedResult> {
  system: System;
  maxStates: number;
  /** The expressions asked about. Null for a finite time, where the boundary probability alone bounds the error. */
  asked: Expression[] | null;
  /** Null past `maxStates`. */
  spaceWithin(truncations: Truncation[], maxStates: number): StateSpace | null;
  attempt(space: StateSpace, truncations: Truncation[], progress: Progress): T;
  progress?: Progress;
}

const RELATIVE = 1e-9;
const ABSOLUTE = 1e-13;
const MAX_BOUNDARY_PROBABILITY = 1e-9;
/** In states: where lost probability is taken never to return, and where the search is abandoned. */
const ESCAPE_STATES = 20_000;
const GIVE_UP_STATES = 60_000;
/** In states: how far a converged truncation still grows to pass a threshold, and the size of a confirming solve. */
const THRESHOLD_STATES = 150_000;
const CONFIRMING_STATES = 3000;

/** For each truncation, the total weight of the frontier states beyond it. */
export function boundaryWeights(
  space: StateSpace,
  truncations: Truncation[],
  weightOf: (index: number) => number,
): number[] {
  return truncations.map((truncation) =>
    sum(
      space.frontier.map((index) =>
        isPast(truncation, space.valueAt(index, truncation.variable)) ? weightOf(index) : 0,
      ),
    ),
  );
}

/** Whether the values have converged. The remaining error is extrapolated from the ratio of the last two changes. */
function hasConverged(history: number[][], absolute = ABSOLUTE): boolean {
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

function notConverged(truncations: NamedTruncation[]): Refusal {
  const where = truncations.slice(0, 5).map(({ name, at }) => `${name} = ${withCommas(at)}`);
  return new Refusal(
    'too-large',
    `The answers had not settled when the chain was cut off at ${where.join(', ')}, so it may be unstable. Lower the load, or give the unbounded variables a range.`,
  );
}

/** Truncates the unbounded variables further and further out, until the answers converge. */
export function truncateUntilConverged<T extends TruncatedResult>({
  system,
  maxStates,
  asked,
  spaceWithin,
  attempt,
  progress,
}: Search<T>): T {
  const variables = system.variables.flatMap(({ unbounded }, index) => (unbounded ? [index] : []));
  const thresholds = variables.map((variable) =>
    asked ? thresholdsOf(system, variable, asked) : { radius: 0, certain: true },
  );
  const growth = 2 ** (1 / Math.min(variables.length, 3));
  const history: T[] = [];
  let radii = variables.map(() => [16, 12, 8][variables.length - 1] ?? 3);
  let converged: T | undefined;
  let reached: NamedTruncation[] | undefined;
  for (let done = 0; ; ) {
    const truncations = variables.map((variable, i) => ({
      variable,
      low: system.start[variable] - radii[i],
      high: system.start[variable] + radii[i],
    }));
    // In a confirming solve, a rate such as pow(2, n) may overflow where the answers no longer depend on it.
    const space: StateSpace | null = converged
      ? unlessRefused(() => spaceWithin(truncations, Math.min(maxStates, 10 * CONFIRMING_STATES)))
      : spaceWithin(truncations, maxStates);
    if (!space && converged) return converged;
    if (!space)
      throw reached ? notConverged(reached) : new TooManyStates(`${withCommas(maxStates)} states near its start`);
    reached = namedTruncations(space, truncations);
    const [from, to] = [done, space.size / (space.size + 200_000)];
    const now = attempt(space, truncations, (fraction) => progress?.(from + fraction * (to - from)));
    done = to;
    const [boundary, boundaryBefore] = [sum(now.boundary), sum(history.at(-1)?.boundary ?? [Infinity])];
    if (space.frontier.length === 0 || now.values.some(Number.isNaN)) return now;
    if (converged && boundary <= MAX_BOUNDARY_PROBABILITY && agree(converged.values, now.values)) return converged;
    converged = undefined;
    history.push(now);

    const open = boundaryWeights(space, truncations, () => 1);
    const short = radii.map((radius, i) => open[i] > 0 && radius <= thresholds[i].radius);
    const passed = !short.includes(true);
    if (
      boundary <= MAX_BOUNDARY_PROBABILITY &&
      (passed || space.size > Math.min(THRESHOLD_STATES, maxStates / 4)) &&
      hasConverged(history.map(({ values }) => values))
    ) {
      // A much larger solve confirms the result, as a chain can look stable near its start and not be (slotted Aloha).
      if (!asked || variables.length > 1 || 2 * space.size > CONFIRMING_STATES) return now;
      converged = now;
      radii = [Math.ceil((radii[0] * CONFIRMING_STATES) / space.size)];
      continue;
    }
    const { ifNeverReturns } = now;
    if (
      ifNeverReturns &&
      passed &&
      space.size > Math.min(ESCAPE_STATES, maxStates / 4) &&
      (ifNeverReturns.targetSeen || thresholds.every(({ certain }) => certain))
    ) {
      const lostForGood = hasConverged(
        history.map((each) => [sum(each.boundary)]),
        0,
      );
      if (lostForGood && hasConverged(history.map((each) => [each.ifNeverReturns?.value ?? 0])))
        return { ...now, values: [ifNeverReturns.value] };
    }
    if (
      asked &&
      !ifNeverReturns &&
      passed &&
      space.size > GIVE_UP_STATES &&
      boundary > MAX_BOUNDARY_PROBABILITY &&
      boundary > (0.9 * boundaryBefore) / growth
    )
      throw notConverged(reached);
    const worst = Math.max(...now.boundary);
    radii = radii.map((radius, i) => Math.ceil(radius * (short[i] || now.boundary[i] >= 1e-3 * worst ? growth : 1.1)));
    if (Math.max(...radii) > 4 * MAX_VALUE) throw notConverged(reached);
  }
}

function agree(one: number[], other: number[]): boolean {
  return one.every(
    (value, i) => value === other[i] || Math.abs(value - other[i]) <= 10 * RELATIVE * Math.abs(value) + ABSOLUTE,
  );
}
