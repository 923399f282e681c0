import type { ChainLongRun } from '#chains';
import { abridgedTable, texMatrix } from '#framework/working';
import { sum, wholeNumbers } from '#math/grid';
import { membersOf } from '#math/sparse-chain';
import { withCommas } from '#text/with-commas';
import type { Context } from './context';
import { type Listing, without } from './listing';

const MAX_MEMBERS_NAMED = 4;

export function writeMatrix({ sheet, system, nameOf }: Context, listing: Listing): void {
  const { space, at, numberOf, outOf } = listing;
  const entry = (row: number, column: number): number => {
    const out = outOf(at(row));
    if (row !== column) return out.get(at(column)) ?? 0;
    const leaving = sum(without(out, at(row)).map(([, rate]) => rate));
    return system.discrete ? (out.get(at(row)) ?? Number(leaving === 0)) : 0 - leaving;
  };
  sheet.show(
    abridgedTable(
      ['i', 'State'],
      listing.size,
      (position) => [numberOf(at(position)), nameOf(space.stateAt(at(position)))],
      8,
    ),
  );
  sheet.say(
    system.discrete
      ? 'Entry $p_{ij}$ is the probability of a step from $i$ to $j$, so each row adds up to 1.'
      : 'Entry $q_{ij}$ is the rate from $i$ to $j$. The diagonal makes each row add up to 0.',
  );
  sheet.tex(`${system.discrete ? 'P' : 'Q'} = ${texMatrix(listing.size, listing.size, entry)}`);
}

export function writeClasses({ sheet, nameOf }: Context, { classes, space, probabilities }: ChainLongRun): void {
  sheet.step('The classes of states', 'Two states are in one class if each can reach the other.');
  if (classes.count === 1) {
    sheet.say('Here all are in one class. The chain is irreducible, and its long run does not depend on its start.');
    return;
  }
  const closed = wholeNumbers(0, classes.count - 1).filter((c) => classes.closed[c]);
  const passing = space.size - sum(closed.map((c) => membersOf(classes, c).length));
  sheet.say(
    `The chain leaves ${passing === 1 ? 'one state' : `${withCommas(passing)} states`} for good, and so ` +
      `spends no share of the long run there. It ends in ${closed.length === 1 ? 'this' : 'one of these'} closed ` +
      `${closed.length === 1 ? 'class' : 'classes'}, which it never leaves.`,
  );
  sheet.show(
    abridgedTable(['Closed class', 'States', 'Chance of ending there'], closed.length, (k) => {
      const members = membersOf(classes, closed[k]);
      const named = Array.from(members.slice(0, MAX_MEMBERS_NAMED), (state) => nameOf(space.stateAt(state)));
      const probability = sum(Float64Array.from(members, (state) => probabilities[state]));
      return [named.join('; ') + (members.length > named.length ? '; …' : ''), members.length, probability];
    }),
  );
}
