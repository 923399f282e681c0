import { sum } from '#math/grid';
import type { Matrix } from './network';

// The reading of routing matrices, which the solvers, the simulator and the diagram all share.

/** A row may miss 1 by this much, as typed thirds do, and still count as summing to 1. */
export const ROW_TOLERANCE = 1e-9;
/** If a row misses 1 by less than this, the difference is rounding, and no job leaves. */
const ROUNDING = 1e-13;

/** The probability that a job leaves an open network after service at this row's station. */
export function exitProbability(row: number[]): number {
  const rest = 1 - sum(row);
  return rest > ROUNDING ? rest : 0;
}

/**
 * A routing that has these visit ratios; under product form, every such routing gives the same measures. A station that
 * is visited as often as all the others together becomes a central server, to which jobs return after each other visit.
 * If there is none, jobs tour the stations in order, and repeat the tour over those with visits left.
 */
export function routingOfVisits(visits: number[]): Matrix {
  const flows = visits.map(() => visits.map(() => 0));
  const most = Math.max(...visits);
  const hub = visits.indexOf(most);
  const surplus = most - sum(visits.filter((_, i) => i !== hub));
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
