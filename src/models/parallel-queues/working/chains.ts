import type { Work } from '#framework';
import { calc, type Sheet, type Term } from '#framework/working';
import { withCommas } from '#text/with-commas';
import { choicesOf, type ParallelParams } from '../parameters';
import { withJockeying, withSortedLengths } from '../solver/performance';
import { rankProbabilities } from '../solver/sorted-lengths';
import type { TwoQueues } from '../solver/two-queues';
import { type Symbols, TIME } from './formulas';

function writeSums(sheet: Sheet, { N, lambda }: Symbols, { waste, waiting }: TwoQueues): Term {
  sheet.step(
    'Sums over the states',
    'The waste is the probability of the states with a 0 and a length above 1. $L_q$ is the mean number waiting, in all the queues.',
  );
  sheet.given('Q', waste, { measure: 'wasteProbability' });
  return sheet.let('W_q', calc`${sheet.given('L_q', waiting)} / (${N} * ${lambda})`, { ...TIME, tag: 'Little’s law' });
}

const TAIL =
  'Where the total is so large that no server idles, its probability falls by the factor $\\rho$ at each step, and is summed in closed form.';

export function writeJockeying(sheet: Sheet, symbols: Symbols, params: ParallelParams, work: Work): Term {
  const solved = withJockeying(params, work);
  sheet.step(
    'The chain',
    'A state is the two lengths $(i, j)$. These moves, and their mirror images, give its balance equations.',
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
  sheet.say(`They are solved by elimination. ${TAIL}`);
  return writeSums(sheet, symbols, solved);
}

export function writeSorted(sheet: Sheet, symbols: Symbols, params: ParallelParams, work: Work): Term {
  const solved = withSortedLengths(params, work);
  sheet.step(
    'Where an arrival goes',
    'The queues are alike, so a state is their lengths, sorted. The $k$th shortest wins if it is among the $d$ that ' +
      'are asked, and the other $d - 1$ come after it.',
  );
  const d = sheet.given('d', choicesOf(params));
  sheet.tex('P_k = \\binom{N-k}{d-1} \\Big/ \\binom{N}{d}');
  for (const [rank, probability] of rankProbabilities(params.queues, d.value).entries())
    sheet.given(`P_${rank + 1}`, probability);
  sheet.step(
    'The chain',
    `The $k$th shortest grows at rate $N\\lambda P_k$, and each that is not empty shrinks at rate $\\mu$. The balance equations of ${withCommas(solved.states)} states are solved. ${TAIL}`,
  );
  sheet.show({
    kind: 'table',
    title: 'The first states',
    columns: ['Lengths', 'Probability'],
    rows: solved.first.map(({ lengths, probability }) => [lengths.join(', '), probability]),
  });
  return writeSums(sheet, symbols, solved);
}
