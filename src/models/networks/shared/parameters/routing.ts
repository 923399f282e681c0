import type { Matrix } from './network';

// The reading of routing matrices, which the solvers, the simulator and the diagram all share.

/** A row may miss 1 by this much, as typed thirds do, and still count as summing to 1. */
export const ROW_TOLERANCE = 1e-9;
/** A smaller gap below 1 is the rounding of the row's sum, and no way out. */
const ROUNDING = 1e-13;

export function rowTotal(row: number[]): number {
  return row.reduce((total, entry) => total + entry, 0);
}

/** The share of jobs that leave an open network from this row's station. */
export function exitShare(row: number[]): number {
  const rest = 1 - rowTotal(row);
  return rest > ROUNDING ? rest : 0;
}

/**
 * A routing that has these visit ratios; under product form every such routing gives the same measures.
 * A station visited as often as all others together is a central server, to which jobs return after each other visit.
 * Failing one, jobs tour the stations in order, and make further rounds of those that have visits left.
 */
export function routingOfVisits(visits: number[]): Matrix {
  const flows = visits.map(() => visits.map(() => 0));
  const most = Math.max(...visits);
  const hub = visits.indexOf(most);
  const surplus = most - rowTotal(visits.filter((_, i) => i !== hub));
  if (surplus >= -ROW_TOLERANCE * most) {
    visits.forEach((count, i) => {
      flows[hub][i] = count;
      flows[i][hub] = count;
    });
    flows[hub][hub] = surplus > ROW_TOLERANCE * most ? surplus : 0;
  } else {
    const levels = [...new Set([0, ...visits])].sort((a, b) => a - b);
    for (let round = 1; round < levels.length; round++) {
      const tour = visits.flatMap((count, i) => (count >= levels[round] ? [i] : []));
      tour.forEach((from, stop) => {
        flows[from][tour[(stop + 1) % tour.length]] += levels[round] - levels[round - 1];
      });
    }
  }
  return flows.map((row, i) => row.map((flow) => (flow > 0 ? flow / visits[i] : 0)));
}

/** Where one class's jobs go. */
export interface Route {
  routing: Matrix;
  /** The rate from outside into each station. A closed class has none. */
  arrivals?: number[];
  /** The rate of jobs that visit no station, as some do where the visits sum to under 1. */
  passing?: number;
}
