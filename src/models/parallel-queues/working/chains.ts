import type { Work } from '#framework';
import { calc, type Sheet, type Term, TIME } from '#framework/working';
import { withCommas } from '#text/with-commas';
import { choicesOf, type ParallelParams } from '../parameters';
import { withJockeying, withSortedLengths } from '../solver/performance';
import { rankProbabilities } from '../solver/sorted-lengths';
import type { TwoQueues } from '../solver/two-queues';
import type { Symbols } from './formulas';

function writeSums(sheet: Sheet, { c, lambda }: Symbols, { waste, waiting }: TwoQueues): Term {
  sheet.step(
    'Sums over the states',
    '$Q$ is the probability of the states in which one queue is empty and another has at least two customers. $L_q$ is the mean number waiting in all the queues.',
  );
  sheet.given('Q', waste, { measure: 'wasteProbability' });
  return sheet.let('W_q', calc`${sheet.given('L_q', waiting)} / (${c} * ${lambda})`, { ...TIME, tag: 'Little’s law' });
}

const TAIL =
  'Once the number in system is so large that no server is idle, its distribution is geometric with ratio $\\rho$, and that tail is summed in closed form.';

export function writeJockeying(sheet: Sheet, symbols: Symbols, params: ParallelParams, work: Work): Term {
  const solved = withJockeying(params, work);
  sheet.step(
    'The Markov chain',
    'The state is the pair of queue lengths $(i, j)$. These transitions of the first queue, and the same for the second, give the balance equations.',
  );
  sheet.show({
    kind: 'table',
    columns: ['Event', 'Leads to', 'Rate'],
    rows: [
      ['An arrival', '(i + 1, j)', 'λ'],
      ['A departure, if i > 0', '(i − 1, j)', 'μ'],
      ['A move, if i > 1', '(i − 1, j + 1)', '(i − 1) α'],
    ],
  });
  sheet.say(`GTH elimination solves them for the stationary distribution. ${TAIL}`);
  return writeSums(sheet, symbols, solved);
}

export function writeSorted(sheet: Sheet, symbols: Symbols, params: ParallelParams, work: Work): Term {
  const solved = withSortedLengths(params, work);
  sheet.step(
    'Where an arrival goes',
    'The queues are identical, so the state is the sorted list of their lengths. An arrival joins the $k$th shortest ' +
      'if it samples that queue and $d - 1$ of the $c - k$ that come after it. This has probability $b_k$.',
  );
  const d = sheet.given('d', choicesOf(params));
  sheet.tex('b_k = \\binom{c-k}{d-1} \\Big/ \\binom{c}{d}');
  for (const [rank, probability] of rankProbabilities(params.queues, d.value).entries())
    sheet.given(`b_${rank + 1}`, probability);
  sheet.step(
    'The Markov chain',
    `The $k$th shortest queue grows at rate $c\\lambda b_k$, and each queue that is not empty shrinks at rate $\\mu$. The balance equations of ${withCommas(solved.states)} states give the stationary distribution. ${TAIL}`,
  );
  sheet.show({
    kind: 'table',
    title: 'The first states',
    columns: ['Queue lengths', 'Probability'],
    rows: solved.first.map(({ lengths, probability }) => [lengths.join(', '), probability]),
  });
  return writeSums(sheet, symbols, solved);
}
