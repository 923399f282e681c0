import type { Basis, ChainLongRun, Query, Question } from '#chains';
import { unlessRefused } from '#framework';
import { abridgedTable, calc, named, sumOf, texNumber } from '#framework/working';
import { sum } from '#math/grid';
import type { Context } from './context';
import { type Listing, without } from './listing';
import { writeMean } from './means';

type Reaching = Extract<Query, { kind: 'until' | 'rewardUntil' }>;

const BASES: Record<Basis, string> = {
  bounded:
    'The chain was truncated. The probability of crossing the truncation first is below $10^{-9}$, which bounds the error.',
  settled:
    'The chain was truncated further and further out, until the answer had settled and the probability at the edge was negligible.',
  returns:
    'Spot checks far out show that the chain always comes back. So it was reflected at a truncation, and the answer no longer depends on where that is.',
  escapes:
    'Spot checks far out show that the chain can drift away for ever, and that nothing there turns it back. The paths that do so never reach the goal.',
  unreachable:
    'The paths that cross the truncation cannot come back to the goal, and spot checks further out do not find it either.',
  noDrift:
    'Spot checks far out show no drift. So the chain comes back for certain, but its mean total until then is infinite.',
};

function isNear(value: number, answer: number): boolean {
  return Math.abs(value - answer) <= 1e-8 * Math.abs(answer);
}

function distributionAt(discrete: boolean): string {
  return discrete
    ? 'After $n$ steps the states have the probabilities $p(n) = p(0)\\, P^n$.'
    : 'At time $t$ the states have the probabilities $p(t) = p(0)\\, e^{Qt}$.';
}

/** How a question is answered where no equations are listed: in words, and by what formula. */
function methodOf(query: Query | undefined, discrete: boolean): { words: string; formula?: string } {
  switch (query?.kind) {
    case 'instant':
      return {
        words: `${distributionAt(discrete)} They weigh each state’s value $r_i$, which for a probability is 1 or 0.`,
        formula: `\\sum_i p_i(${texNumber(query.time)})\\, r_i`,
      };
    case 'cumulative':
      return {
        words: `${distributionAt(discrete)} The mean reward is added up from the start.`,
        formula: discrete
          ? `\\sum_{n < ${texNumber(query.time)}} \\sum_i p_i(n)\\, r_i`
          : `\\int_0^{${texNumber(query.time)}} \\sum_i p_i(t)\\, r_i\\, dt`,
      };
    case 'until':
      return {
        words:
          'Stop the chain as soon as the outcome is decided, and add up the probabilities of the states that decide it this way.',
      };
    case 'rewardUntil':
      return {
        words: 'Stop the chain at the goal. Weigh each state’s reward by the mean time spent there until then.',
      };
    case 'longRun':
      return { words: 'Weigh each state’s value $r_i$ by its long-run probability.', formula: '\\sum_i \\pi_i\\, r_i' };
    case 'next':
      return { words: 'Add up the probabilities of the first moves that lead there.' };
    default:
      return { words: 'Work out each value that the question names, and put them into its formula.' };
  }
}

/** Writes the first-step equations. Returns false if the question has none, or the chain is too large to list. */
function writeFirstStep(context: Context, listing: Listing, query: Reaching, measure: string): boolean {
  const { sheet, system, solved, nameOf } = context;
  const reward = query.kind === 'rewardUntil';
  if (!reward && (query.negated || query.from > 0 || query.to < Infinity)) return false;
  const values = unlessRefused(() => solved.fromEachState(query));
  if (!values) return false;
  const { space, at, numberOf, outOf } = listing;
  const [x, q] = [reward ? 'm' : 'h', system.discrete ? 'p' : 'q'];
  sheet.say(
    reward
      ? 'Let $m_i$ be the mean total from state $i$, which earns $r_i$ for each unit of time. It is 0 at the goal. Elsewhere, look at the first move away.'
      : 'Let $h_i$ be the probability from state $i$. It is 1 at the goal, and 0 where the goal is out of reach or barred. Elsewhere, look at the first move away.',
  );
  sheet.tex(`${x}_i \\sum_{j \\ne i} ${q}_{ij} = ${reward ? 'r_i + ' : ''}\\sum_{j \\ne i} ${q}_{ij}\\, ${x}_j`);
  sheet.show(
    abridgedTable(['i', 'From state', reward ? 'Mean total' : 'Probability'], listing.size, (position) => [
      numberOf(at(position)),
      nameOf(space.stateAt(at(position))),
      values[at(position)] ?? '∞',
    ]),
  );
  const [start, moves] = [numberOf(0), without(outOf(0), 0)];
  if (!values[0] || query.target.at(system.start)) {
    sheet.given(`${x}_{${start}}`, values[0] ?? 0, { measure });
    return true;
  }
  const rate = (value: number) => named(`${q}_{${start},j}`, value);
  const onward = sumOf(
    `_{j \\ne ${start}}`,
    moves.map(([to, value]) => calc`${rate(value)} * ${named(`${x}_j`, values[to] ?? 0)}`),
  );
  const leaving = named(`\\sum_{j \\ne ${start}} ${q}_{${start},j}`, sum(moves.map(([, value]) => value)));
  const earned = reward && named(`r_{${start}}`, query.quantity.at(system.start));
  sheet.let(`${x}_{${start}}`, earned ? calc`(${earned} + ${onward}) / ${leaving}` : calc`${onward} / ${leaving}`, {
    measure,
    tag: 'From the start',
  });
  return true;
}

export interface Asked {
  question: Question;
  index: number;
  /** Null where it is infinite. */
  answer: number | null;
  basis?: Basis;
}

export function writeQuestion(
  context: Context,
  { question, index, answer, basis }: Asked,
  longRun: ChainLongRun | null,
  listing?: Listing,
): void {
  const { sheet, system } = context;
  const { name, text, query, probability } = question;
  const measure = `answers.${index}`;
  sheet.step(`Question ${index + 1}${name ? `: ${name}` : ''}`);
  sheet.plain(text);
  if (basis) sheet.say(BASES[basis]);
  if (answer === null) {
    const uncertain = basis !== 'noDrift' && ' A mean total is infinite unless its goal is reached for certain.';
    sheet.say(`It has no finite answer.${uncertain || ''}`);
    return;
  }
  // A question may need a wider truncation than the one that is listed.
  if (query?.kind === 'longRun' && longRun && (!basis || isNear(longRun.mean(query.quantity), answer))) {
    writeMean(
      context,
      longRun,
      listing,
      { quantity: query.quantity, probability },
      { measure, tag: 'In the long run' },
    );
    return;
  }
  const reaching = query?.kind === 'until' || query?.kind === 'rewardUntil';
  if (reaching && listing && writeFirstStep(context, listing, query, measure)) return;
  const { words, formula = '\\text{answer}' } = methodOf(query, system.discrete);
  sheet.say(words);
  sheet.given(formula, answer, { measure });
}
