import { abridgedTable, texMatrix } from '#framework/working';
import type { Context } from './context';
import { entryOf, type Listing } from './listing';

export function writeMatrix({ sheet, system, nameOf }: Context, listing: Listing): void {
  const { space, size, at, numberOf } = listing;
  sheet.show(
    abridgedTable(['i', 'State'], size, (position) => [numberOf(at(position)), nameOf(space.stateAt(at(position)))], 8),
  );
  sheet.say(
    system.discrete
      ? 'In the transition matrix $P$, entry $p_{ij}$ is the probability of a step from state $i$ to state $j$, so each row sums to 1.'
      : 'In the generator $Q$, entry $q_{ij}$ is the transition rate from state $i$ to state $j$. The diagonal makes each row sum to 0.',
  );
  const matrix = texMatrix(size, size, (row, column) => entryOf(listing, system.discrete, at(row), at(column)));
  sheet.tex(`${system.discrete ? 'P' : 'Q'} = ${matrix}`);
}
