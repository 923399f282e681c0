import { type Problem, partOf, Refusal, resultOr, UNWATCHED, unlessRefused, type Work } from '#framework';
import { NotConverged } from '#math/convergence';
import type { Dense } from '#math/dense';
import { lazy } from '#math/memo';
import { TooManyJumps } from '#math/sparse-chain';
import { Fault } from './fault';
import { MAX_STATES } from './limits';
import { blocksOf, type Qbd, recognize, whyUnstable } from './qbd/recognize';
import { type ChainParams, type Reading, readChain } from './read';
import { type Answered, Answerer, longRunAnswer } from './solving/answerer';
import { needsFiniteChain, type Selection } from './solving/filters';
import type { ChainLongRun } from './solving/long-run';
import { NoSteadyState } from './solving/refusals';
import { type OverTime, Solver } from './solving/solver';
import type { Basis } from './solving/truncation';
import { whyUnbounded } from './solving/unbounded-growth';
import { StateSpace } from './space/state-space';
import type { Quantity } from './system/quantities';
import type { Filter, PlainQuery, Query } from './system/queries';
import type { System } from './system/system';

export type QbdBlocks = Qbd & Record<'up' | 'local' | 'down', Dense>;

/** Nothing is computed until it is asked for. Each part may throw a Refusal. */
export interface SolvedChain extends Reading {
  /** Null if the chain is unbounded. */
  space(): StateSpace | null;
  /** The chain as a QBD, stable or not. Null if it is not one. */
  qbd(): QbdBlocks | null;
  /** If truncated, it is good for the means of `quantities`: by default, of every label, reward and variable. */
  longRun(quantities?: Quantity[]): ChainLongRun;
  /** Null where an answer is infinite, or where `unanswered` has a reason. It is refused if no question has an answer. */
  answers(): (number | null)[];
  /** For each question, why it alone has no answer, if so. */
  unanswered(): (Refusal | undefined)[];
  /** The states of one of `queries`, if it is a filter, and its values there. */
  selection(index: number): Selection | undefined;
  /** The same query, with the queries within it solved. A total reward becomes a reward until a target. */
  plain(query: Exclude<Query, Filter>): PlainQuery;
  /** For each query, why its answer was accepted, if that needed a truncation. */
  bases(): (Basis | undefined)[];
  /** For each variable, the furthest value at which the answers needed it truncated; null if they never did. */
  cutAt(): (number | null)[];
  /** On an even grid from time 0. */
  overTime(quantities: Quantity[], end: number, steps: number): OverTime;
  /** The answer from each state of a small finite chain. */
  fromEachState(query: Query): (number | null)[] | null;
}

const MAX_STARTS = 80;

/** Only the last chain is kept, as one may fill most of the memory. */
let kept: { key: string; solver: Solver; asked?: { key: string; answers: (Answered | Fault)[] } } | undefined;

function withinTime<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof TooManyJumps)) throw error;
    throw new Refusal(
      'too-large',
      'The chain makes too many transitions in that time to follow them all. Ask about an earlier time, or about the steady state.',
    );
  }
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** A fault in one query is its answer, so that it does not take the others with it. */
function answerAll(solver: Solver, { queries }: Reading, work: Work): (Answered | Fault)[] {
  const longRunQuantities = queries.flatMap((query) => (query.kind === 'longRun' ? [query.quantity] : []));
  const jobs = queries.length - longRunQuantities.length + Math.min(longRunQuantities.length, 1);
  let done = 0;
  const nextJob = (): Work => partOf(work, done++ / jobs, 1 / jobs);
  const solved = longRunQuantities.length > 0 ? solver.longRun(longRunQuantities, nextJob()) : undefined;
  const answerer = new Answerer(solver);
  return queries.map((query) => {
    if (solved && query.kind === 'longRun') return longRunAnswer(solved, query.quantity);
    const answer = resultOr(Fault, () => withinTime(() => answerer.answer(query, nextJob())));
    if (answer instanceof Fault && answer.problem.path !== 'questions') throw answer;
    return answer;
  });
}

/** A figure that solves many variants passes a low `maxStates`, which keeps them out of the page's cache. */
export function solveChain(params: ChainParams, work: Work = UNWATCHED, maxStates = MAX_STATES): SolvedChain {
  const reading = readChain(params);
  const { system, questions, key } = reading;
  const entry: NonNullable<typeof kept> = kept?.key === key ? kept : { key, solver: new Solver(system, maxStates) };
  if (maxStates === MAX_STATES) kept = entry;
  const { solver } = entry;

  const outcomes = (): (Answered | Fault)[] => {
    const asked = JSON.stringify([params.questions, params.constants]);
    if (entry.asked?.key !== asked) entry.asked = { key: asked, answers: answerAll(solver, reading, work) };
    return entry.asked.answers;
  };
  const toQueries = (): Answered[] => outcomes().map((each) => (each instanceof Fault ? { value: Number.NaN } : each));
  const unanswered = (): (Fault | undefined)[] =>
    questions.map(
      ({ unsupported, reads }) =>
        unsupported ?? reads.map((index) => outcomes()[index]).find((each) => each instanceof Fault),
    );
  const space = (): StateSpace | null => {
    const structure = solver.structure(work);
    return structure instanceof StateSpace ? structure : null;
  };
  const settled = lazy(() =>
    solver.longRun([...system.labels, ...system.rewards.map(({ rate }) => rate), ...system.values], work),
  );
  return {
    ...reading,
    space,
    qbd() {
      const structure = solver.structure(work);
      return structure && !(structure instanceof StateSpace) ? { ...structure, ...blocksOf(structure) } : null;
    },
    // One quantity without a mean does not take the others with it.
    longRun: (quantities) => (quantities ? (unlessRefused(settled) ?? solver.longRun(quantities, work)) : settled()),
    bases: () => toQueries().map(({ basis, cutAt }) => (basis === 'bounded' && !cutAt?.length ? undefined : basis)),
    answers() {
      const [values, reasons] = [toQueries().map(({ value }) => value), unanswered()];
      if (reasons.length > 0 && reasons.every(Boolean)) throw reasons[0];
      return questions.map(({ combine, probability }, i) =>
        reasons[i] ? null : finiteOrNull(probability ? Math.min(combine(values), 1) : combine(values)),
      );
    },
    unanswered,
    selection: (index) => toQueries()[index].selection,
    plain: (query) => new Answerer(solver).plain(query, work),
    cutAt() {
      const sources = questions.length > 0 || solver.structure(work) !== null ? toQueries() : [settled()];
      const truncations = sources.flatMap(({ cutAt }) => cutAt ?? []).sort((a, b) => Math.abs(b.at) - Math.abs(a.at));
      return system.variables.map(({ name }) => truncations.find((truncation) => truncation.name === name)?.at ?? null);
    },
    overTime: (quantities, end, steps) => withinTime(() => solver.overTime(quantities, end, steps, work)),
    fromEachState(query) {
      const whole = space();
      if (!whole || whole.size > MAX_STARTS) return null;
      const values = withinTime(() => new Answerer(solver).fromEveryState(query, whole, UNWATCHED));
      return Array.from(values, finiteOrNull);
    },
  };
}

/** The budget of the stability check on the main thread, which runs often. Larger chains are left to the solver. */
const PAGE_BUDGET = { states: 2000, phases: 100 };

/** Why the chain is unstable. Null if it is not known to be, or if no question needs the long run. */
export function instabilityOf({ system, questions }: Reading): string | null {
  if (questions.length > 0 && !questions.some((question) => question.longRun)) return null;
  const structure = recognize(system, PAGE_BUDGET);
  if (!structure) return whyUnbounded(system, PAGE_BUDGET.states);
  return structure instanceof StateSpace || structure.stable ? null : whyUnstable(structure);
}

/** The questions that are known to be unsupported without solving the chain. The others are still answered. */
export function unsupportedIn({ system, questions, queries }: Reading): Problem[] {
  const isInfinite = lazy(() => {
    const structure = recognize(system, PAGE_BUDGET);
    return structure !== null && !(structure instanceof StateSpace);
  });
  const faultOf = (query: Query): Fault | undefined =>
    'at' in query && isInfinite() ? needsFiniteChain(query, system) : undefined;
  const faults = questions.map(
    ({ unsupported, reads }) => unsupported ?? reads.map((i) => faultOf(queries[i])).find(Boolean),
  );
  return [...new Map(faults.flatMap((fault) => (fault ? [[fault.message, fault.problem]] : []))).values()];
}

const SCREENING_STATES = 20_000;

/** For each quantity, whether a short solve shows that it may have no long-run mean. A chain's size is no such reason. */
export function lackLongRun(system: System, quantities: Quantity[]): boolean[] {
  if (!system.variables.some(({ unbounded }) => unbounded)) return quantities.map(() => false);
  const solver = new Solver(system, SCREENING_STATES);
  return quantities.map((quantity) => {
    try {
      solver.longRun([quantity], UNWATCHED).mean(quantity);
      return false;
    } catch (error) {
      if (error instanceof Refusal || error instanceof NotConverged) return error instanceof NoSteadyState;
      throw error;
    }
  });
}
