import { percent, Refusal, UNWATCHED } from '#framework';
import { NotConverged } from '#math/convergence';
import { quoted } from '#text/shorten';
import { Fault } from '../fault';
import { readChain } from '../read';
import { solveChain } from '../solve';
import { exploreIfSmall } from '../space/explore';
import { partsOf } from '../syntax/source-text';
import type { System } from '../system/system';
import { withSafeCommands } from './commands';
import { claim, type Draft, MAX_SAVING_STATES, paramsOf, programOf, Tree, wordsOf } from './draft';

/** How far from its start a variable may go. */
const DISTANCES = [1, 10, 100, 1000, 10_000, 100_000].flatMap((unit) => [2, 3, 5, 7, 10, 15].map((x) => x * unit));
/** If the states allow: it leaves room for other questions in PRISM. It is more where some answer cannot be compared. */
const LEAST_DISTANCE = { compared: 20, unknown: 100 };
const TOLERANCE = 1e-9;
/** A smaller answer is held to the absolute error that one of this size would be. */
const SMALL = 1e-4;

type Values = (number | null | undefined)[];

/** Undefined where the solver gives up. A mistake in the rules is still thrown. */
function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Fault && error.status === 'invalid' && error.problem.path === 'chain.source') throw error;
    if (error instanceof NotConverged || error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The answers, and then the steady-state means of the labels, rewards and variables. Only the `wanted` are computed. */
function valuesOf(draft: Draft, wanted?: Values): Values {
  const solved = solveChain(paramsOf(draft), UNWATCHED, MAX_SAVING_STATES);
  const { questions, system } = solved;
  const quantities = [...system.labels, ...system.rewards.map(({ rate }) => rate), ...system.values];
  const isWanted = (i: number): boolean => !wanted || wanted[i] !== undefined;
  const answers = questions.some((_, i) => isWanted(i)) ? attempt(solved.answers) : undefined;
  const means = quantities.map((quantity, i) =>
    isWanted(questions.length + i) ? attempt(() => solved.longRun([quantity]).mean(quantity)) : undefined,
  );
  return [...questions.map((_, i) => (answers && !solved.unanswered()[i] ? answers[i] : undefined)), ...means];
}

function errorsOf(values: Values, exact: Values): number[] {
  return exact.map((wanted, i) => {
    const value = values[i];
    if (wanted === undefined || value === wanted) return 0;
    return wanted === null || typeof value !== 'number'
      ? Infinity
      : Math.abs(value - wanted) / Math.max(Math.abs(wanted), SMALL);
  });
}

/** For each variable, the values that it reaches within a distance of its start. Undefined if the states are too many. */
function reachWithin(system: System, distance: number): { low: number; high: number }[] | undefined {
  const limits = system.variables.map(({ start }, variable) => ({
    variable,
    low: start - distance,
    high: start + distance,
  }));
  const truncations = limits.filter(({ variable }) => system.variables[variable].unbounded);
  const space = attempt(() => exploreIfSmall(system, { truncations, maxStates: MAX_SAVING_STATES }));
  if (!space) return undefined;
  return limits.map(({ variable, low, high }) => {
    const values = Int32Array.from({ length: space.size }, (_, index) => space.valueAt(index, variable)).sort();
    return { low: Math.max(low, values[0]), high: Math.min(high, values[space.size - 1]) };
  });
}

/** Gives each unbounded declaration a range, which its copies in renamed modules share. */
function bounded(draft: Draft, reach: { low: number; high: number }[]): Draft & { ranges: string[] } {
  const tree = new Tree(draft, 'rules');
  const { variables, init } = programOf(draft);
  const [taken, constants, ranges] = [wordsOf(draft), [] as string[], [] as string[]];
  const rules = tree.rewrite((node) => {
    if (node.name !== 'Type' || node.parent?.name !== 'Variable' || tree.textOf(node) !== 'int') return undefined;
    const [name, , initial] = partsOf(node.parent);
    const word = tree.textOf(name);
    const own = reach.filter((_, i) => variables[i].at.from === name.from);
    const low = Math.min(...own.map(({ low }) => low));
    const high = Math.max(low + 1, ...own.map(({ high }) => high));
    const constant = (suffix: string, value: number, side: string): string => {
      const named = claim(taken, `${word}_${suffix}`);
      constants.push(`const int ${named} = ${value}; // ${side} bound of ${word}`);
      return named;
    };
    ranges.push(`${quoted(word)} to ${low}..${high}`);
    const range = `[${low === 0 ? 0 : constant('min', low, 'lower')}..${constant('max', high, 'upper')}]`;
    // With no init, an int starts at 0, but a range starts at its lower end.
    return init || initial || low === 0 ? range : `${range} init 0`;
  });
  const why = "// PRISM's default engine takes no unbounded variable. An update that would pass a bound stops at it.";
  // The bounds go after the line of the model type.
  const typed = new Tree({ ...draft, rules }, 'rules').all('ModelType')[0].to;
  const at = typed + (/^[ \t]*\/\/[^\r\n]*/.exec(rules.slice(typed))?.[0].length ?? 0);
  const block = `\n\n${why}\n${constants.join('\n')}${/^[\r\n]/.test(rules.slice(at)) ? '' : '\n'}`;
  return { ...withSafeCommands({ ...draft, rules: rules.slice(0, at) + block + rules.slice(at) }), ranges };
}

function verdict(exact: Values, errors: number[], asked: number): string {
  const missing = exact.slice(0, asked || undefined).every((value) => value === undefined);
  const worst = Math.max(...errors.slice(0, asked || undefined));
  if (worst > 0.1 || missing) {
    const cause = missing
      ? 'The chain is unstable, or too large to check these bounds.'
      : 'No bounds that were tried give the answers here.';
    return `${cause} PRISM's answers are those of the truncated chain, and may be far from the unbounded chain's.`;
  }
  return worst <= TOLERANCE
    ? 'The answers stay the same to about nine digits.'
    : `That changes the answers by up to ${percent(worst, 2)}. Widen the bounds in the file for more accuracy.`;
}

/**
 * Widens the bounds until the bounded chain gives the solver's answers, or grows too large. Either way it returns the
 * rules with safe commands.
 */
export function withBounds(draft: Draft): Draft {
  const { system, questions } = readChain(paramsOf(draft));
  if (!system.variables.some(({ unbounded }) => unbounded)) return withSafeCommands(draft);
  const exact = valuesOf(draft);
  const tried: { draft: ReturnType<typeof bounded>; errors: number[] }[] = [];
  // No bounds give an infinite mean, so those are not waited for.
  const isMet = (errors: number[], allowed: (i: number) => number): boolean =>
    errors.every((error, i) => exact[i] === null || error <= allowed(i));
  const least = exact.includes(undefined) ? LEAST_DISTANCE.unknown : LEAST_DISTANCE.compared;
  for (const distance of DISTANCES) {
    const reach = reachWithin(system, distance);
    if (!reach) break;
    const narrowed = bounded(draft, reach);
    const errors = errorsOf(attempt(() => valuesOf(narrowed, exact)) ?? [], exact);
    if (distance <= least) tried.length = 0;
    tried.push({ draft: narrowed, errors });
    if (distance >= least && isMet(errors, () => TOLERANCE)) break;
  }
  const last = tried.at(-1);
  if (!last) {
    throw new Refusal(
      'too-large',
      "PRISM's default engine takes no unbounded variable, and this chain is too large to find bounds for. Give each int a range, as in [0..20].",
    );
  }
  const best = tried.find(({ errors }) => isMet(errors, (i) => Math.max(TOLERANCE, 1.1 * last.errors[i]))) ?? last;
  const limited = `PRISM's default engine takes no unbounded variable, so the file limits ${best.draft.ranges.join(' and ')}.`;
  const note = `${limited} ${verdict(exact, best.errors, questions.length)}`;
  return { ...draft, rules: best.draft.rules, notes: [...draft.notes, note] };
}
