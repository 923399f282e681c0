import { partOf, Refusal, UNWATCHED, type Work } from '#framework';
import type { Dense } from '#math/dense';
import { lazy } from '#math/memo';
import { longRun, TooManyJumps } from '#math/sparse-chain';
import { MAX_STATES } from './limits';
import { blocksOf, type Qbd, recognize, whyUnstable } from './qbd/recognize';
import { type ChainParams, type Reading, readChain } from './read';
import type { ChainLongRun } from './solving/long-run';
import { type Answer, type OverTime, Solver } from './solving/solver';
import { Space } from './space/space';
import type { Quantity } from './system/quantities';
import type { Query } from './system/queries';

export type QbdBlocks = Qbd & Record<'up' | 'local' | 'down', Dense>;

/** Nothing is computed until it is asked for. Each part may throw a Refusal. */
export interface SolvedChain extends Reading {
  /** Null if the chain is unbounded. */
  space(): Space | null;
  /** Also for one that is unstable. */
  qbd(): QbdBlocks | null;
  longRun(): ChainLongRun;
  /** Null where an answer is infinite. */
  answers(): (number | null)[];
  /** For each variable, the furthest value at which it was cut off for the answers; null if it never was. */
  cutAt(): (number | null)[];
  /** On an even grid from time 0. */
  overTime(quantities: Quantity[], end: number, steps: number): OverTime;
  /** The answer from each state of a small finite chain. */
  fromEachState(query: Query): (number | null)[] | null;
}

const MAX_STARTS = 60;

/** Only the last chain is kept, as one may fill most of the memory. */
let kept: { key: string; solver: Solver; asked?: { key: string; answers: Answer[] } } | undefined;

function withinTime<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof TooManyJumps)) throw error;
    throw new Refusal(
      'too-large',
      'The chain makes too many moves in that time to follow them all. Ask about an earlier time, or about the long run.',
    );
  }
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

function answerAll(solver: Solver, { queries }: Reading, work: Work): Answer[] {
  const lasting = queries.flatMap((query) => (query.kind === 'longRun' ? [query.quantity] : []));
  const jobs = queries.length - lasting.length + Math.min(lasting.length, 1);
  let done = 0;
  const nextJob = (): Work => partOf(work, done++ / jobs, 1 / jobs);
  const solved = lasting.length > 0 ? solver.longRun(lasting, nextJob()) : undefined;
  return queries.map((query) => {
    const answer =
      query.kind === 'longRun'
        ? { value: solved?.mean(query.quantity) ?? 0, cutAt: solved?.cutAt }
        : withinTime(() => solver.follow(query, nextJob()));
    if (Number.isNaN(answer.value))
      throw new Refusal(
        'too-large',
        'A mean time is beyond double precision: its target is reached too seldom. Make the chain less extreme.',
      );
    return answer;
  });
}

/** A figure that tries many neighbours gives a low `maxStates`. Those are not kept, so the page's own chain stays. */
export function solveChain(params: ChainParams, work: Work = UNWATCHED, maxStates = MAX_STATES): SolvedChain {
  const reading = readChain(params);
  const { system, questions, key } = reading;
  const entry: NonNullable<typeof kept> = kept?.key === key ? kept : { key, solver: new Solver(system, maxStates) };
  if (maxStates === MAX_STATES) kept = entry;
  const { solver } = entry;

  const toQueries = (): Answer[] => {
    const asked = JSON.stringify([params.questions, params.constants]);
    if (entry.asked?.key !== asked) entry.asked = { key: asked, answers: answerAll(solver, reading, work) };
    return entry.asked.answers;
  };
  const space = (): Space | null => {
    const shape = solver.shape(work);
    return shape instanceof Space ? shape : null;
  };
  const settled = lazy(() =>
    solver.longRun([...system.labels, ...system.rewards.map(({ rate }) => rate), ...system.values], work),
  );
  return {
    ...reading,
    space,
    qbd() {
      const shape = solver.shape(work);
      return shape && !(shape instanceof Space) ? { ...shape, ...blocksOf(shape) } : null;
    },
    longRun: settled,
    answers() {
      const values = toQueries().map(({ value }) => value);
      return questions.map(({ combine, probability }) =>
        finiteOrNull(probability ? Math.min(combine(values), 1) : combine(values)),
      );
    },
    cutAt() {
      const sources = questions.length > 0 || solver.shape(work) !== null ? toQueries() : [settled()];
      const cuts = sources.flatMap(({ cutAt }) => cutAt ?? []).sort((a, b) => Math.abs(b.at) - Math.abs(a.at));
      return system.variables.map(({ name }) => cuts.find((cut) => cut.name === name)?.at ?? null);
    },
    overTime: (quantities, end, steps) => withinTime(() => solver.overTime(quantities, end, steps, work)),
    fromEachState(query) {
      const whole = space();
      if (!whole || whole.size > MAX_STARTS) return null;
      return Array.from({ length: whole.size }, (_, start) => {
        if (query.kind === 'longRun')
          return whole.weighted(longRun(whole.chain, { start }).probabilities, [query.quantity])[0];
        return finiteOrNull(withinTime(() => solver.follow(query, UNWATCHED, start)).value);
      });
    },
  };
}

/** What the page itself can afford, many times for each slider. Past it, the solver gives the verdict. */
const PAGE_BUDGET = { states: 2000, phases: 100 };

/** Why a QBD has no long run, unless all its questions do without one. */
export function instabilityOf({ system, questions }: Reading): string | null {
  if (questions.length > 0 && !questions.some((question) => question.longRun)) return null;
  const shape = recognize(system, PAGE_BUDGET);
  return !shape || shape instanceof Space || shape.stable ? null : whyUnstable(shape);
}
