import { kronecker, Sparse } from '#math/dense';
import { recentResults } from '#math/memo';
import type { Service } from '../traffic';

/** A pool is the k jobs in service, counted by phase. Its rates are those of jobs that each had the whole processor. */
export interface ServicePool {
  size: number;
  /** A job changes phase. */
  move: Sparse;
  /** A job finishes: to the pool of k − 1. */
  finish: Sparse;
  /** A job starts service: the probabilities from the pool of k − 1 to this one. */
  start: Sparse;
  /** A job finishes, and a waiting one takes its thread. */
  replace: Sparse;
}

/** The ways to place `jobs` in `phases`: C(jobs + phases − 1, jobs). */
export function placements(jobs: number, phases: number): number {
  const [few, many] = [Math.min(jobs, phases - 1), Math.max(jobs, phases - 1)];
  let ways = jobs < 0 ? 0 : 1;
  for (let i = 1; i <= few; i++) ways = (ways * (many + i)) / i;
  return ways;
}

/**
 * Visits each placement of `jobs` in h phases, with its index and its counts by phase. `grown[j]` is the index, among
 * the placements of one more job, of this one with a job added to phase j. A placement is stored as the numbers of jobs
 * in each phase or a later one, in lexicographic order, which makes its index a sum of binomial coefficients.
 */
function eachPlacement(
  jobs: number,
  h: number,
  visit: (index: number, counts: number[], grown: number[]) => void,
): void {
  const fromHere = Array.from({ length: h + 1 }, (_, j) => (j === 0 ? jobs : 0));
  const [counts, grown] = [Array<number>(h).fill(0), Array<number>(h).fill(0)];
  for (let index = 0; ; index++) {
    for (let j = 0; j < h; j++) {
      counts[j] = fromHere[j] - fromHere[j + 1];
      grown[j] = j === 0 ? index : grown[j - 1] + placements(fromHere[j], h - j);
    }
    visit(index, counts, grown);
    let j = h - 1;
    while (j > 0 && fromHere[j] === fromHere[j - 1]) j--;
    if (j === 0) return;
    fromHere[j]++;
    fromHere.fill(0, j + 1);
  }
}

/** The number of jobs in each phase, for each state of the pool in order. */
export function countsByState(jobs: number, phases: number): number[][] {
  const states: number[][] = [];
  eachPlacement(jobs, phases, (_, counts) => states.push([...counts]));
  return states;
}

/** Each transition belongs to one job, so the loop runs over that job's phase and the placements of the other k − 1. */
function buildPool({ b, S, exits }: Service, k: number): ServicePool {
  const h = b.length;
  const [size, fewer] = [placements(k, h), placements(k - 1, h)];
  const [move, replace] = [new Sparse(size), new Sparse(size)];
  const [finish, start] = [new Sparse(size, fewer), new Sparse(fewer, size)];
  if (k > 0) {
    eachPlacement(k - 1, h, (others, counts, grown) => {
      for (let j = 0; j < h; j++) {
        const jobs = counts[j] + 1;
        start.add(others, grown[j], b[j]);
        finish.add(grown[j], others, jobs * exits[j]);
        for (let l = 0; l < h; l++) {
          if (l !== j) move.add(grown[j], grown[l], jobs * S[j][l]);
          replace.add(grown[j], grown[l], jobs * exits[j] * b[l]);
        }
      }
    });
  }
  return { size, move, finish, start, replace };
}

const recentPools = recentResults<ServicePool[]>(8);

/** Counting the jobs in each phase takes C(k + h − 1, k) states, where the paper's Kronecker products take hᵏ. */
export function poolOf(service: Service, k: number): ServicePool {
  const pools = recentPools(service.key, () => []);
  pools[k] ??= buildPool(service, k);
  return pools[k];
}

/** A pool in which the phase of one tagged job is tracked separately. The matrices omit that job's completion. */
export interface TaggedPool extends ServicePool {
  /** The rate at which the tagged job finishes. */
  ending: Float64Array;
  /** The tagged job starts service: the probabilities from an untagged pool of k − 1 to this one. */
  enter: Sparse;
}

export function taggedPoolOf(service: Service, k: number): TaggedPool {
  const others = poolOf(service, k - 1);
  const [sameTag, sameOthers] = [Sparse.identity(service.b.length), Sparse.identity(others.size)];
  const size = sameTag.rows * others.size;
  return {
    size,
    move: kronecker(poolOf(service, 1).move, sameOthers).addKronecker(sameTag, others.move),
    finish: kronecker(sameTag, others.finish),
    start: kronecker(sameTag, others.start),
    replace: kronecker(sameTag, others.replace),
    ending: new Float64Array(size).map((_, state) => service.exits[Math.floor(state / others.size)]),
    enter: kronecker(poolOf(service, 1).start, sameOthers),
  };
}
