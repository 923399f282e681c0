import { partOf, Refusal, type Work } from '#framework';
import { NotConverged } from '#math/convergence';
import { linspace } from '#math/grid';
import { Evolution, type Progress } from '#math/sparse-chain';
import { MAX_CUT_STATES, MAX_PHASES } from '../limits';
import { qbdLongRun } from '../qbd/long-run';
import { type Qbd, recognize, whyUnstable } from '../qbd/recognize';
import { type Cut, explore, exploreIfSmall } from '../space/explore';
import { Space } from '../space/space';
import type { Quantity } from '../system/quantities';
import { type Query, quantitiesOf } from '../system/queries';
import type { System } from '../system/system';
import { type Attempt, cutUntilSettled, edgeOf, namedCuts, type Search } from './cut-off';
import { horizonOf } from './horizon';
import { type ChainLongRun, longRunOf, type NamedCut } from './long-run';
import { follow, pointAt } from './reaching';
import { cutLongRun } from './turn-back';

/** How many moves a question about a time may follow, for each state allowed. */
const WORK_A_STATE = 20_000;
/** How far a chain with unbounded variables is searched for an end, before it is solved. */
const SEARCHED_FOR_END = { plainly: 3000, toThreshold: 200_000 };

export interface Answer {
  /** Infinity where the target may never be reached. */
  value: number;
  cutAt?: NamedCut[];
}

export interface OverTime {
  times: number[];
  /** By quantity, and then by time. */
  values: number[][];
}

/** Keeps each result, or the refusal that stood in its place: that may have been as dear to find. */
function outcomes<T>(): (key: string, compute: () => T) => T {
  const known = new Map<string, { value: T } | { error: Error }>();
  return (key, compute) => {
    try {
      if (!known.has(key)) known.set(key, { value: compute() });
    } catch (error) {
      if (error instanceof Refusal || error instanceof NotConverged) known.set(key, { error });
      throw error;
    }
    const outcome = known.get(key);
    if (outcome && 'value' in outcome) return outcome.value;
    throw outcome?.error;
  };
}

function keyOf(cuts: Cut[]): string {
  return cuts.map(({ high }) => high).join();
}

/** One chain's states and long run, found when first needed and kept for all questions about it. */
export class Solver {
  private readonly system: System;
  private readonly maxStates: number;
  private readonly shapes = outcomes<Space | Qbd | null>();
  private readonly exact = outcomes<ChainLongRun>();
  /** The spaces of the long run's cuts, which its results hold anyway. */
  private readonly spaces = outcomes<Space | null>();
  private readonly solvedCuts = outcomes<ReturnType<typeof cutLongRun>>();

  constructor(system: System, maxStates: number) {
    this.system = system;
    this.maxStates = maxStates;
  }

  /** Its whole space, or its QBD, or null if it must be cut off. */
  shape(work: Work): Space | Qbd | null {
    return this.shapes('', () => this.findShape(work.progress));
  }

  /** A chain that is cut off is cut where the means of `quantities` have settled. */
  longRun(quantities: Quantity[], work: Work): ChainLongRun {
    const shape = this.shape(partOf(work, 0, 0.3));
    const { progress } = partOf(work, 0.3, 0.7);
    if (shape === null) {
      const search = this.search(quantities, true, progress);
      return cutUntilSettled({
        ...search,
        spaceWithin: (cuts, most) => this.spaces(`${most}:${keyOf(cuts)}`, () => search.spaceWithin(cuts, most)),
        attempt: (space, cuts, report) => {
          const solved = this.solvedCuts(keyOf(cuts), () => cutLongRun(space, cuts, report));
          return { ...solved, values: space.weighted(solved.longRun.probabilities, quantities) };
        },
      }).longRun;
    }
    if (!(shape instanceof Space || shape.stable)) throw new Refusal('unstable', whyUnstable(shape));
    return this.exact('', () => (shape instanceof Space ? longRunOf(shape, progress) : qbdLongRun(shape, progress)));
  }

  /** Only a finite chain may be given another `start`. */
  follow(query: Exclude<Query, { kind: 'longRun' }>, work: Work, start = 0): Answer {
    const endless = query.kind === 'rewardUntil' || (query.kind === 'until' && query.to === Infinity);
    const { values, cutAt } = this.anyShape(quantitiesOf(query), endless, work, (space, cuts, progress) => {
      const { value, lost, ifGone } = follow(query, {
        space,
        start,
        // A chain that is cut off is followed once for each cut.
        maxWork: (WORK_A_STATE * this.maxStates) / (cuts.length > 0 ? 10 : 1),
        progress,
      });
      const edge = edgeOf(space, cuts, (index) => lost?.[index] ?? 0);
      return {
        values: [value],
        edge,
        ifGone,
        cutAt: namedCuts(
          space,
          cuts.filter((_, i) => edge[i] > 0),
        ),
      };
    });
    return { value: values[0], cutAt };
  }

  overTime(quantities: Quantity[], end: number, steps: number, work: Work): OverTime {
    const { discrete } = this.system;
    const step = discrete ? Math.max(Math.ceil(end / steps), 1) : end / steps;
    const count = discrete ? Math.max(Math.ceil(end / step), 1) : steps;
    const times = discrete ? Array.from({ length: count + 1 }, (_, i) => i * step) : linspace(0, end, count + 1);
    const { rows } = this.anyShape(quantities, false, work, (space, cuts, progress) => {
      const evolution = new Evolution(space.chain, pointAt(space.size, 0), {
        discrete,
        maxWork: (WORK_A_STATE * this.maxStates) / 10,
      });
      const rows = times.map((_, i) => {
        progress(i / times.length);
        return space.weighted(evolution.advance(i === 0 ? 0 : step).at, quantities);
      });
      return { rows, values: rows.flat(), edge: edgeOf(space, cuts, (index) => evolution.at[index]) };
    });
    return { times, values: quantities.map((_, q) => rows.map((row) => row[q])) };
  }

  private anyShape<T extends Attempt>(
    quantities: Quantity[],
    endless: boolean,
    work: Work,
    attempt: (space: Space, cuts: Cut[], progress: Progress) => T,
  ): T {
    const shape = this.shape(partOf(work, 0, 0.3));
    const { progress } = partOf(work, 0.3, 0.7);
    return shape instanceof Space
      ? attempt(shape, [], progress)
      : cutUntilSettled({ ...this.search(quantities, endless, progress), attempt });
  }

  private search(quantities: Quantity[], endless: boolean, progress: Progress): Omit<Search<Attempt>, 'attempt'> {
    const { system } = this;
    return {
      system,
      maxStates: Math.min(this.maxStates, MAX_CUT_STATES),
      asked: endless ? quantities.flatMap(({ terms }) => terms) : null,
      spaceWithin: (cuts, maxStates) => exploreIfSmall(system, { cuts, maxStates }),
      progress,
    };
  }

  private findShape(progress: Progress): Space | Qbd | null {
    const { system, maxStates } = this;
    const unbounded = system.variables.flatMap((variable, index) => (variable.unbounded ? [index] : []));
    if (unbounded.length === 0) return explore(system, { maxStates, progress });
    const recognized = recognize(system, { states: maxStates / 2, phases: MAX_PHASES, progress });
    if (recognized) return recognized;
    // The guards may hold the variables in, though no range does.
    const box = unbounded.reduce(
      (states, variable) => states * (horizonOf(system, variable, []).reach + 1),
      SEARCHED_FOR_END.plainly,
    );
    try {
      return exploreIfSmall(system, { maxStates: Math.min(box, SEARCHED_FOR_END.toThreshold, maxStates) });
    } catch (error) {
      if (error instanceof Refusal && error.status === 'too-large') return null;
      throw error;
    }
  }
}
