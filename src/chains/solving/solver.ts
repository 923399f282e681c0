import { partOf, Refusal, type Work } from '../../framework';
import { linspace } from '../../math/grid';
import { Evolution, type Progress } from '../../math/sparse-chain';
import { MOST_CUT_STATES, MOST_PHASES } from '../limits';
import { qbdLongRun } from '../qbd/long-run';
import { type Qbd, recognize, whyUnstable } from '../qbd/recognize';
import { type Cut, explore, exploreIfSmall } from '../space/explore';
import { Space } from '../space/space';
import type { Quantity } from '../system/quantities';
import { type Query, quantitiesOf } from '../system/queries';
import type { System } from '../system/system';
import { type Attempt, cutUntilSettled, edgeOf, namedCuts } from './cut-off';
import { horizonOf } from './horizon';
import { type ChainLongRun, longRunOf } from './long-run';
import { follow, pointAt } from './reaching';
import { cutLongRun } from './turn-back';

/** How many moves a question about a time may follow, for each state allowed. */
const WORK_A_STATE = 20_000;
/** How far a chain with unbounded variables is searched for an end, before it is solved. */
const SEARCHED_FOR_END = { plainly: 1000, toThreshold: 200_000 };

export interface Answer {
  /** Infinity where the target may never be reached. */
  value: number;
  cutAt?: ChainLongRun['cutAt'];
}

export interface OverTime {
  times: number[];
  /** By quantity, and then by time. */
  values: number[][];
}

/** One chain's states and long run, found when first needed and kept for all questions about it. */
export class Solver {
  private readonly system: System;
  private readonly mostStates: number;
  /** Its whole space, or its QBD, or null if it must be cut off. */
  private form?: Space | Qbd | Refusal | null;
  private exact?: ChainLongRun;
  private readonly solvedCuts = new Map<string, ReturnType<typeof cutLongRun>>();

  constructor(system: System, mostStates: number) {
    this.system = system;
    this.mostStates = mostStates;
  }

  shape(work: Work): Space | Qbd | null {
    try {
      if (this.form === undefined) this.form = this.findShape(work.progress);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.form = error;
    }
    if (this.form instanceof Refusal) throw this.form;
    return this.form;
  }

  /** A chain that is cut off is cut where the means of `quantities` have settled. */
  longRun(quantities: Quantity[], work: Work): ChainLongRun {
    const shape = this.shape(partOf(work, 0, 0.3));
    const { progress } = partOf(work, 0.3, 0.7);
    if (shape === null) {
      return this.cutOff(quantities, true, progress, (space, cuts, report) => {
        const key = cuts.map(({ high }) => high).join();
        const solved = this.solvedCuts.get(key) ?? cutLongRun(space, cuts, report);
        this.solvedCuts.set(key, solved);
        return { ...solved, values: space.weighted(solved.longRun.probabilities, quantities) };
      }).longRun;
    }
    if (!(shape instanceof Space || shape.stable)) throw new Refusal('unstable', whyUnstable(shape));
    this.exact ??= shape instanceof Space ? longRunOf(shape, progress) : qbdLongRun(shape, progress);
    return this.exact;
  }

  /** Only a finite chain may be given another `start`. */
  follow(query: Exclude<Query, { kind: 'longRun' }>, work: Work, start = 0): Answer {
    const endless = query.kind === 'rewardUntil' || (query.kind === 'until' && query.to === Infinity);
    const { values, cuts } = this.anyShape(quantitiesOf(query), endless, work, (space, cuts, progress) => {
      const { value, lost, ifGone } = follow(query, {
        space,
        start,
        mostWork: WORK_A_STATE * this.mostStates,
        progress,
      });
      const edge = edgeOf(space, cuts, (index) => lost?.[index] ?? 0);
      return { values: [value], edge, ifGone, cuts: cuts.filter((_, i) => edge[i] > 0) };
    });
    return { value: values[0], cutAt: namedCuts(this.system, cuts) };
  }

  overTime(quantities: Quantity[], end: number, steps: number, work: Work): OverTime {
    const { discrete } = this.system;
    const step = discrete ? Math.max(Math.ceil(end / steps), 1) : end / steps;
    const count = discrete ? Math.max(Math.ceil(end / step), 1) : steps;
    const times = discrete ? Array.from({ length: count + 1 }, (_, i) => i * step) : linspace(0, end, count + 1);
    const { rows } = this.anyShape(quantities, false, work, (space, cuts, progress) => {
      const evolution = new Evolution(space.chain, pointAt(space.size, 0), {
        discrete,
        mostWork: (WORK_A_STATE * this.mostStates) / 10,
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
    return shape instanceof Space ? attempt(shape, [], progress) : this.cutOff(quantities, endless, progress, attempt);
  }

  private cutOff<T extends Attempt>(
    quantities: Quantity[],
    endless: boolean,
    progress: Progress,
    attempt: (space: Space, cuts: Cut[], progress: Progress) => T,
  ): T {
    const asked = endless ? quantities.flatMap(({ terms }) => terms) : null;
    return cutUntilSettled({
      system: this.system,
      mostStates: Math.min(this.mostStates, MOST_CUT_STATES),
      asked,
      attempt,
      progress,
    });
  }

  private findShape(progress: Progress): Space | Qbd | null {
    const { system, mostStates } = this;
    const unbounded = system.variables.flatMap((variable, index) => (variable.unbounded ? [index] : []));
    if (unbounded.length === 0) return explore(system, { mostStates, progress });
    const recognized = recognize(system, { states: mostStates / 2, phases: MOST_PHASES, progress });
    if (recognized) return recognized;
    // The guards may hold the variables in, though no range does.
    const box = unbounded.reduce(
      (states, variable) => states * (horizonOf(system, variable, []).reach + 1),
      SEARCHED_FOR_END.plainly,
    );
    try {
      return exploreIfSmall(system, { mostStates: Math.min(box, SEARCHED_FOR_END.toThreshold, mostStates) });
    } catch (error) {
      if (error instanceof Refusal && error.status === 'too-large') return null;
      throw error;
    }
  }
}
