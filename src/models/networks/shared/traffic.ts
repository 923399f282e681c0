import { Refusal } from '../../../framework';
import { fromRows } from '../../../math/dense/matrix';
import { stationary } from '../../../math/gth';
import { submatrix } from '../../../math/reachable';
import { reachedFrom } from './reach';
import type { Matrix } from './stations';

/** Keeps the products of visits, rates and times inside a double. */
const MOST_VISITS = 1e100;

/**
 * The traffic equations v = vP with v₀ = 1: the mean visits to each node between two departures from node 0, to which
 * every path must return. GTH subtracts nothing, so a loop that is left once in 10¹² rounds loses no digits.
 */
export function visitRatios(routing: Matrix): number[] {
  const nodes = reachedFrom(routing, [0]);
  const shares = stationary(fromRows(submatrix(routing, nodes)));
  const visits = routing.map(() => 0);
  nodes.forEach((node, row) => {
    visits[node] = shares[row] / shares[0];
  });
  if (!visits.every((count) => count <= MOST_VISITS)) {
    throw new Refusal('too-large', 'The routing makes more than 1e100 visits to a station. Raise its least entries.');
  }
  return visits;
}
