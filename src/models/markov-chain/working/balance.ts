import type { ChainLongRun } from '#chains';
import { abridged, abridgedTable, calc, named, sumOf, texNumber } from '#framework/working';
import { sum } from '#math/grid';
import type { Context } from './context';
import { type Listing, without } from './listing';

const MAX_EQUATIONS = 6;
const MAX_TERMS = 6;

function term(factor: number, symbol: string): string {
  return factor === 1 ? symbol : `${texNumber(factor)}\\,${symbol}`;
}

export function writeBalance({ sheet, system, nameOf }: Context, listing: Listing, longRun: ChainLongRun): void {
  const { space, at, numberOf, outOf, into } = listing;
  const pi = (state: number): string => `\\pi_{${numberOf(state)}}`;
  const letter = system.discrete ? 'p' : 'q';
  const inflows = (state: number): [number, number][] =>
    without(into(state), state).sort(([a], [b]) => numberOf(a) - numberOf(b));
  const leaving = (state: number): number => sum(without(outOf(state), state).map(([, rate]) => rate));

  sheet.step(
    'The balance equations',
    'Let $\\pi_i$ be the long-run share of time in state $i$. The chain leaves each state as often as it enters it.',
  );
  sheet.tex(`\\pi_i \\sum_{j \\ne i} ${letter}_{ij} = \\sum_{j \\ne i} \\pi_j\\, ${letter}_{ji}`);
  for (let position = 0; position < Math.min(listing.size, MAX_EQUATIONS); position++) {
    const [state, terms] = [at(position), inflows(at(position))];
    const entering = abridged(terms.length, MAX_TERMS).map((k) =>
      k === null ? '\\cdots' : term(terms[k][1], pi(terms[k][0])),
    );
    sheet.tex(`${term(leaving(state), pi(state))} = ${entering.join(' + ') || '0'}`, nameOf(space.stateAt(state)));
  }
  if (listing.size > MAX_EQUATIONS) sheet.say('And so on, one for each state.');

  const several = sum(longRun.classes.closed) > 1;
  sheet.step(
    'Their solution',
    `${several ? 'The shares of each closed class add up to the chance of ending there' : 'The shares add up to 1'}. ` +
      (longRun.method === 'elimination'
        ? 'With that, eliminating one state after another solves the equations.'
        : 'With that, the equations are solved by an iteration, which stops when they hold.'),
  );
  const { probabilities } = longRun;
  sheet.show(
    abridgedTable(['i', 'State', 'Share of the time'], listing.size, (position) => [
      numberOf(at(position)),
      nameOf(space.stateAt(at(position))),
      probabilities[at(position)],
    ]),
  );
  const likeliest = probabilities.reduce((best, fraction, state) => (fraction > probabilities[best] ? state : best), 0);
  if (leaving(likeliest) === 0) return;
  const i = numberOf(likeliest);
  sheet.say(`As a check, here are the flows out of state ${i}, the likeliest, and into it.`);
  const exit = named(`(${system.discrete ? '1 - p' : '-q'}_{${i},${i}})`, leaving(likeliest));
  sheet.let('\\text{out}', calc`${named(pi(likeliest), probabilities[likeliest])} * ${exit}`);
  const flows = inflows(likeliest).map(
    ([from, rate]) => calc`${named('\\pi_j', probabilities[from])} * ${named(`${letter}_{j,${i}}`, rate)}`,
  );
  sheet.let('\\text{in}', sumOf(`_{j \\ne ${i}}`, flows));
}
