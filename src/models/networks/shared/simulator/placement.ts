import { brief, Refusal } from '#framework';
import { sum } from '#math/grid';
import { capacityOf, hasFiniteCapacity } from '../parameters/capacity';
import { mixOf, visitedBy } from '../parameters/classes';
import { type NetworkParams, namesOf } from '../parameters/network';

/** More jobs than this would not even make a few cycles each within a run. */
const MAX_SIMULATED_JOBS = 100_000;

/**
 * The classes of the jobs that each station starts with. Those of a run so far stay where they are, as far as the
 * populations and the capacities allow, and each closed class's other jobs go to the first of its stations that is not full.
 */
export function placeJobs(params: NetworkParams, present: number[][]): number[][] {
  const { stations, classes } = params;
  const jobs = sum(mixOf(params));
  if (jobs > MAX_SIMULATED_JOBS) {
    const message = `Simulation takes at most ${MAX_SIMULATED_JOBS} jobs, and there are ${brief(jobs)}. Lower a population.`;
    throw new Refusal('too-large', message);
  }
  const left = classes.map(({ population = Number.POSITIVE_INFINITY }) => population);
  const visited = classes.map(visitedBy);
  const stays = (k: number, i: number): boolean => !hasFiniteCapacity(params) || visited[k].includes(i);
  const placed = stations.map((station, i) => {
    const kept: number[] = [];
    for (const k of present[i] ?? [])
      if (kept.length < capacityOf(station) && stays(k, i) && left[k]-- > 0) kept.push(k);
    return kept;
  });

  /** Places one job. If all its stations are full, another job makes way. */
  const place = (k: number, tried: Set<number>): boolean => {
    const untried = visited[k].filter((i) => !tried.has(i));
    const free = untried.find((i) => placed[i].length < capacityOf(stations[i]));
    if (free !== undefined) return placed[free].push(k) > 0;
    for (const i of untried) tried.add(i);
    return untried.some((i) => {
      const moved = [...new Set(placed[i])].find((l) => classes[l].population === undefined || place(l, tried));
      if (moved !== undefined) placed[i][placed[i].indexOf(moved)] = k;
      return moved !== undefined;
    });
  };
  const missing = left.map((count) => (Number.isFinite(count) ? count : 0));
  // Classes take turns, so that no queue starts with a long run of one class.
  for (let round = 0, rounds = Math.max(...missing); round < rounds; round++) {
    const unplaced = missing.findIndex((count, k) => count > round && !place(k, new Set()));
    if (unplaced >= 0) {
      const name = namesOf(params).classes[unplaced];
      throw new Refusal(
        'invalid',
        `The stations have too little capacity for the jobs of ${name}. Raise a capacity, or lower a population.`,
      );
    }
  }
  return placed;
}
