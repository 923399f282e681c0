import type { ChainLongRun } from '#chains';
import { abridgedTable, texColumn, texDense } from '#framework/working';
import { type Dense, fromRows, fundamentalMatrix, multiply, rowSums } from '#math/dense';
import { sum, wholeNumbers } from '#math/grid';
import { membersOf } from '#math/sparse-chain';
import { membersText, recurrentClasses } from './classes';
import type { Context } from './context';
import { entryOf, type Listing } from './listing';

/** A matrix of up to this order is written out whole. */
const MAX_ORDER = 7;

function rateInto({ outOf }: Listing, state: number, isWanted: (to: number) => boolean): number {
  return sum([...outOf(state)].filter(([to]) => isWanted(to)).map(([, rate]) => rate));
}

/** Writes N for these transient states, with its row sums. Returns nothing if it is too large to show. */
function writeFundamental(context: Context, listing: Listing, states: number[], lead: string): Dense | undefined {
  const { sheet, system } = context;
  if (states.length > MAX_ORDER) return undefined;
  const block = fromRows(states.map((from) => states.map((to) => entryOf(listing, system.discrete, from, to))));
  const exits = states.map((state) => rateInto(listing, state, (to) => !states.includes(to)));
  const N = fundamentalMatrix(block, exits);
  if (!N.data.every(Number.isFinite)) return undefined;
  const M = system.discrete ? 'P' : 'Q';
  sheet.say(
    `${lead} Let $${M}_{TT}$ be the part of $${M}$ within the transient states, ` +
      `$T = \\{${states.map(listing.numberOf).join(', ')}\\}$. Entry $(i, j)$ of the fundamental matrix $N$ is the mean ` +
      `${system.discrete ? 'number of visits to' : 'time spent in'} state $j$ before absorption, starting from state $i$. ` +
      'So the row sums of $N$ are the mean times to absorption.',
  );
  sheet.tex(`${M}_{TT} = ${texDense(block)}`);
  sheet.tex(`N = (${system.discrete ? 'I - P' : '-Q'}_{TT})^{-1} = ${texDense(N)}`);
  const times = rowSums(N);
  sheet.tex(`N \\mathbf 1 = ${texColumn(times)}`);
  return N;
}

/** Mean first-passage times in matrix form. A reducible chain has its fundamental matrix under `writeAbsorption`. */
export function writePassageMatrix(context: Context, listing: Listing, unknowns: number[]): void {
  if (unknowns.length < 2 || context.regime === 'reducible') return;
  writeFundamental(context, listing, unknowns, 'To get the same times in matrix form, make the target absorbing.');
}

/** How long a reducible chain stays among its transient states, and which recurrent class it then enters. */
export function writeAbsorption(context: Context, listing: Listing, longRun: ChainLongRun): void {
  const { sheet, system } = context;
  const { classes, probabilities } = longRun;
  const recurrent = recurrentClasses(listing, classes);
  const transient = wholeNumbers(0, listing.size - 1)
    .map((position) => listing.at(position))
    .filter((state) => !classes.closed[classes.classOf[state]]);
  sheet.step('Absorption', 'The chain is absorbed when it enters a recurrent class, which it never leaves.');
  const N = writeFundamental(context, listing, transient, 'Until then it moves among the transient states.');
  if (recurrent.length === 1) {
    sheet.say('There is only one recurrent class, so its absorption probability is 1.');
    return;
  }
  const M = system.discrete ? 'P' : 'Q';
  sheet.say(
    `Let column $k$ of $${M}_{TC}$ hold the ${system.discrete ? 'probabilities' : 'rates'} of a transition from each ` +
      'transient state into recurrent class $k$, and column $k$ of $B$ the probabilities of absorption in that class. ' +
      `First-step analysis gives $${system.discrete ? 'B = P_{TC} + P_{TT} B' : 'Q_{TC} + Q_{TT} B = 0'}$` +
      (N ? `, and so $B = N ${M}_{TC}$.` : ', which is solved numerically.'),
  );
  if (N) {
    const into = fromRows(
      transient.map((state) => recurrent.map((c) => rateInto(listing, state, (to) => classes.classOf[to] === c))),
    );
    sheet.tex(`${M}_{TC} = ${texDense(into)}`);
    sheet.tex(`B = N ${M}_{TC} = ${texDense(multiply(N, into))}`);
  }
  sheet.say(`The chain starts in state ${listing.numberOf(0)}, whose row of $B$ gives these probabilities.`);
  sheet.show(
    abridgedTable(['k', 'Recurrent class', 'Absorption probability'], recurrent.length, (k) => {
      const members = membersOf(classes, recurrent[k]);
      return [k + 1, membersText(context, listing, members), sum(Float64Array.from(members, (i) => probabilities[i]))];
    }),
  );
}
