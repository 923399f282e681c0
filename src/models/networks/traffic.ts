import { BandedChain } from '../../math/banded-chain';
import { Refusal } from '../core';
import { reachedFrom } from './routing';
import type { Matrix } from './stations';

/** Keeps the products of visits, rates and times inside a double. */
const MOST_VISITS = 1e100;

/**
 * The traffic equations v = vP with v₀ = 1: the mean visits to each node between two departures from node 0, to which
 * every path must return. GTH subtracts nothing, so a loop that is left once in 10¹² rounds loses no digits.
 */
export function visitRatios(routing: Matrix): number[] {
  const reached = reachedFrom(
    routing,
    routing.map((_, i) => i === 0),
  );
  const nodes = reached.flatMap((isReached, i) => (isReached ? [i] : []));
  const chain = new BandedChain(nodes.length, nodes.length, nodes.length);
  nodes.forEach((from, row) => {
    nodes.forEach((to, column) => {
      chain.add(row, column, routing[from][to]);
    });
  });
  const shares = chain.stationary();
  const visits = routing.map(() => 0);
  nodes.forEach((node, row) => {
    visits[node] = shares[row] / shares[0];
  });
  if (!visits.every((count) => count <= MOST_VISITS)) {
    throw new Refusal('too-large', 'The routing makes more than 1e100 visits to a station. Raise its least entries.');
  }
  return visits;
}
