import { abridgedTable, calc, named, type Sheet, sumOf, type Term } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import type { Queue } from '../parameters';
import { birthRate, deathRate, stateAtTail, stateProbability, stationary } from '../solver/birth-death';
import { EMPTY, type System } from './system';

/** Longer sums are not written out. */
const MAX_TERMS = 2000;

export interface States {
  p(n: number): number;
  /** The sum from state `from` of a term in n and P_n, perhaps only over those that admit. Null if too long to write. */
  sum(from: number, written: string, term: (n: Term, p: Term) => Term, only?: { admitting: true }): Term | null;
}

/** The textbook's weight of state n, for this kind of queue. */
function weightTex({ c, K, N, theta }: Queue): string {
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

/** M/M/1/K has closed forms, which are 0/0 at a load of 1 and cancel near it and at the extremes. */
export function hasClosedForms({ lambda, mu, c, K, N, theta }: Queue): boolean {
  const logLoad = Math.abs(Math.log(lambda / mu));
  return c === 1 && N === Infinity && theta === 0 && logLoad > 1e-3 && logLoad < 7 && (K + 1) * logLoad < 200;
}

export function writeStates(sheet: Sheet, { r, K }: System, queue: Queue): States {
  const steady = stationary(queue);
  const p = (n: number): number => stateProbability(queue, steady, n);
  const top = Math.min(queue.K, queue.N);
  // An infinite sum stops where the rest is negligible beside its first term, however rare waiting is.
  const last = top <= MAX_TERMS ? top : Math.min(stateAtTail(queue, steady, 1e-14 * p(queue.c + 1)) + 1, top);
  const upTo = top === Infinity ? '\\infty' : queue.K <= queue.N ? 'K' : 'N';
  const short = last <= MAX_TERMS;

  sheet.step(
    'The stationary distribution',
    'The balance equations are $\\lambda_n P_n = \\mu_{n+1} P_{n+1}$. So $P_n = w_n P_0$, with the weights $w_0 = 1$ and ' +
      '$w_n = w_{n-1} \\lambda_{n-1}/\\mu_n$. The probabilities must sum to 1, which gives $P_0$.',
  );
  sheet.tex(weightTex(queue));
  const weighable = p(0) > 1e-99;
  if (K && hasClosedForms(queue)) sheet.let('P_0', calc`(1 - ${r}) / (1 - ${r}^(${K} + 1))`, EMPTY);
  else if (short && weighable) {
    const weights = wholeNumbers(0, last).map((n) => named('w_n', p(n) / p(0)));
    sheet.let('P_0', calc`1 / ${sumOf(`_{n=0}^{${upTo}}`, weights)}`, EMPTY);
  } else {
    sheet.say('Here the weights are too many or too large for a calculator, so the computer sums them.');
    sheet.given('P_0', p(0), EMPTY);
  }

  // The table leaves out states that are almost never visited, unless they are few.
  const from = weighable ? 0 : stateAtTail(queue, steady, 1 - 1e-6);
  const to = Math.min(last, top <= 30 ? top : Math.max(stateAtTail(queue, steady, 1e-4), from + 1));
  const columns = ['n', 'Birth rate λₙ', 'Death rate μₙ', ...(weighable ? ['Weight wₙ'] : []), 'Probability Pₙ'];
  const table = abridgedTable(columns, to - from + 1, (index) => {
    const n = from + index;
    return [String(n), birthRate(queue, n), deathRate(queue, n), ...(weighable ? [p(n) / p(0)] : []), p(n)];
  });
  sheet.show({ ...table, dimensions: columns.map((_, i) => (i === 1 || i === 2 ? 'rate' : null)) });

  return {
    p,
    sum(first, written, term, only) {
      if (!short) return null;
      const terms = wholeNumbers(first, only ? Math.min(last, top - 1) : last).map((n) =>
        term(named('n', n), named('P_n', p(n))),
      );
      return sumOf(`_{n=${written}}^{${upTo}${only && top < Infinity ? '-1' : ''}}`, terms);
    },
  };
}
