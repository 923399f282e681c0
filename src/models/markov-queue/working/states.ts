import type { Cell } from '#framework';
import { abridgedTable, calc, named, type Sheet, sumOf, type Term } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import { endOfTables, hasBalking, hasSpeeds, joiningAt, type Queue, speedAt, startOfGeometricTail } from '../queue';
import { birthRate, deathRate, stateAtTail, stateProbability, stationary } from '../solver/birth-death';
import { EMPTY, type System } from './system';

/** Longer sums are not written out. */
const MAX_TERMS = 2000;

/** Below this P_0, a calculator could not hold the weights. */
const WEIGHABLE = 1e-99;

/** A term of a sum over the states. `at` names a rate in that state, as $\lambda_n$. */
type Summand = (n: Term, p: Term, at: (symbol: string, of: (queue: Queue, n: number) => number) => Term) => Term;

export interface States {
  p(n: number): number;
  /**
   * The sum from state `from`, perhaps only over those that admit. Null if too long to write. Over a geometric tail the
   * summand must be linear in n.
   */
  sum(from: number, written: string, term: Summand, only?: { admitting: true }): Term | null;
}

/** The textbook's weight of state n, for this kind of queue. */
function weightTex({ c, K, N, Y, theta, hasTables }: Queue): string {
  if (hasTables || Y > 0)
    return 'w_n = \\frac{\\lambda_0 \\lambda_1 \\cdots \\lambda_{n-1}}{\\mu_1 \\mu_2 \\cdots \\mu_n}';
  if (N === Infinity && theta === 0 && c === 1) return 'w_n = r^n';
  const chosen = N < Infinity ? '\\frac{N!}{(N-n)!}\\,' : '';
  const served = N < Infinity ? '\\binom{N}{n} r^n' : '\\frac{r^n}{n!}';
  if (K === c) return `w_n = ${served}`;
  const queued =
    theta > 0
      ? `${chosen}\\frac{r^c}{c!} \\prod_{j=1}^{n-c} \\frac{\\lambda}{c\\mu + j\\theta}`
      : `${chosen}\\frac{r^n}{c!\\,c^{n-c}}`;
  return `w_n = ${served} \\;\\; (n \\le c), \\qquad w_n = ${queued} \\;\\; (n > c)`;
}

/** The highest state, as the limit of a sum. */
function topTex({ K, N, Y, top }: Queue): string {
  if (top === Infinity) return '\\infty';
  if (top === K) return 'K';
  return top < N + Y ? 'n_{\\max}' : Y > 0 ? 'N+Y' : 'N';
}

/** M/M/1/K has closed forms, which are 0/0 at a load of 1 and cancel near it and at the extremes. */
export function hasClosedForms({ lambda, mu, c, K, N, theta, hasTables }: Queue): boolean {
  const logLoad = Math.abs(Math.log(lambda / mu));
  return (
    !hasTables && c === 1 && N === Infinity && theta === 0 && logLoad > 1e-3 && logLoad < 7 && (K + 1) * logLoad < 200
  );
}

/** The rates, weights and probabilities of the states from `from` to `to`. */
function writeTable(sheet: Sheet, queue: Queue, p: (n: number) => number, from: number, to: number): void {
  const columns: [string, (n: number) => Cell][] = [['n', String]];
  if (hasBalking(queue)) columns.push(['Joining bₙ', (n) => (n < queue.K ? joiningAt(queue, n) : 0)]);
  if (hasSpeeds(queue)) columns.push(['Factor sₙ', (n) => (n > 0 ? speedAt(queue, n) : '')]);
  columns.push(['Birth rate λₙ', (n) => birthRate(queue, n)], ['Death rate μₙ', (n) => deathRate(queue, n)]);
  if (p(0) > WEIGHABLE) columns.push(['Weight wₙ', (n) => p(n) / p(0)]);
  columns.push(['Probability Pₙ', p]);
  const names = columns.map(([name]) => name);
  const row = (index: number): Cell[] => columns.map(([, cell]) => cell(from + index));
  const table = abridgedTable(names, to - from + 1, row, queue.hasTables ? 31 : undefined);
  sheet.show({ ...table, dimensions: names.map((name) => (name.includes(' rate ') ? 'rate' : null)) });
}

/** `ratio` is that of a geometric tail, if the queue has one. */
export function writeStates(sheet: Sheet, { r, K }: System, queue: Queue, ratio?: Term): States {
  const steady = stationary(queue);
  const p = (n: number): number => stateProbability(queue, steady, n);
  const { top } = queue;
  const m = ratio && named('m', startOfGeometricTail(queue));
  // An infinite sum stops where the rest is negligible beside its first term, however rare waiting is.
  const firstTerm = p(queue.c < Infinity ? queue.c + 1 : 1);
  const enough = (): number => Math.max(stateAtTail(queue, steady, 1e-14 * firstTerm), endOfTables(queue)) + 1;
  const last = m ? m.value - 1 : top <= MAX_TERMS ? top : Math.min(enough(), top);
  const upTo = m ? 'm-1' : topTex(queue);
  const short = last <= MAX_TERMS;

  sheet.step(
    'The stationary distribution',
    'The balance equations are $\\lambda_n P_n = \\mu_{n+1} P_{n+1}$. So $P_n = w_n P_0$, with the weights $w_0 = 1$ and ' +
      '$w_n = w_{n-1} \\lambda_{n-1}/\\mu_n$. The probabilities must sum to 1, which gives $P_0$.',
  );
  sheet.tex(weightTex(queue));
  const weighable = p(0) > WEIGHABLE;
  if (K && hasClosedForms(queue)) sheet.let('P_0', calc`(1 - ${r}) / (1 - ${r}^(${K} + 1))`, EMPTY);
  else if (short && weighable) {
    const weights = wholeNumbers(0, last).map((n) => named('w_n', p(n) / p(0)));
    const listed = sumOf(`_{n=0}^{${upTo}}`, weights);
    const all = m ? calc`${listed} + ${named('w_m', p(m.value) / p(0))} / (1 - ${ratio})` : listed;
    sheet.let('P_0', calc`1 / ${all}`, EMPTY);
  } else {
    sheet.say('Here the weights are too many or too large for a calculator, so the computer sums them.');
    sheet.given('P_0', p(0), EMPTY);
  }

  // The table leaves out states that are almost never visited, unless they are few.
  const from = weighable ? 0 : stateAtTail(queue, steady, 1 - 1e-6);
  const likely = Math.max(stateAtTail(queue, steady, 1e-4), from + 1);
  writeTable(sheet, queue, p, from, m ? Math.max(m.value, from) : Math.min(last, top <= 30 ? top : likely));

  let lumped: [n: Term, p: Term] | undefined;
  if (m && short) {
    sheet.say('The states from $m$ on enter each sum together, with their total probability and their mean $\\bar n$.');
    const probability = sheet.let('P_{\\ge m}', calc`${named('P_m', p(m.value))} / (1 - ${ratio})`);
    lumped = [sheet.let('\\bar n', calc`${m} + ${ratio} / (1 - ${ratio})`), probability];
  }

  return {
    p,
    sum(first, written, term, only) {
      if (!short) return null;
      const terms = wholeNumbers(first, only ? Math.min(last, top - 1) : last).map((n) =>
        term(named('n', n), named('P_n', p(n)), (symbol, of) => named(`${symbol}_n`, of(queue, n))),
      );
      const listed = sumOf(`_{n=${written}}^{${upTo}${only && top < Infinity ? '-1' : ''}}`, terms);
      if (!lumped) return listed;
      const rest = term(...lumped, (symbol, of) => named(`${symbol}_m`, of(queue, last + 1)));
      return terms.length > 0 ? calc`${listed} + ${rest}` : rest;
    },
  };
}
