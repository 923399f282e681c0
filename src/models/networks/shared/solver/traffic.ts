import { Refusal } from '#framework';
import { fromRows } from '#math/dense/matrix';
import { stationary } from '#math/gth';
import { submatrix } from '#math/reachable';
import { entriesOf, givenVisits, isOpen, referenceOf } from '../parameters/classes';
import type { Matrix, NetworkParams } from '../parameters/network';
import { reachedFrom } from '../parameters/reach';
import { exitProbability } from '../parameters/routing';

/** Keeps the products of visits, rates and times inside a double. */
const MAX_VISITS = 1e100;

/**
 * The traffic equations v = vP: the mean visits to each node between two departures from the reference node, to which
 * every path must return. GTH subtracts nothing, so a loop that is left once in 10¹² rounds loses no digits.
 */
export function visitRatios(routing: Matrix, reference = 0): number[] {
  const nodes = reachedFrom(routing, [reference]);
  const pi = stationary(fromRows(submatrix(routing, nodes)));
  const visits = routing.map(() => 0);
  nodes.forEach((node, row) => {
    visits[node] = pi[row] / pi[nodes.indexOf(reference)];
  });
  if (!visits.every((count) => count <= MAX_VISITS)) {
    throw new Refusal('too-large', 'The routing makes more than 1e100 visits to a station. Raise its least entries.');
  }
  return visits;
}

/** Solves v = e + vP for jobs that enter with the probabilities e, with the outside as node 0 of a closed chain. */
export function openVisits(entries: number[], routing: Matrix): number[] {
  if (entries.every((probability) => probability === 0)) return entries;
  return visitRatios([[0, ...entries], ...routing.map((row) => [exitProbability(row), ...row])]).slice(1);
}

/** The visits of an open class's job, or of a closed class's cycle, if no job were lost. */
export function visitsOf({ classes }: NetworkParams): Matrix {
  return classes.map((jobClass) => {
    const { routing = [] } = jobClass;
    return (
      givenVisits(jobClass) ??
      (isOpen(jobClass) ? openVisits(entriesOf(jobClass), routing) : visitRatios(routing, referenceOf(jobClass)))
    );
  });
}

/** D_ki = visits × service time. */
export function demandsOf({ classes }: NetworkParams, visits: Matrix): Matrix {
  return visits.map((row, k) => row.map((count, i) => count * classes[k].serviceTimes[i]));
}
