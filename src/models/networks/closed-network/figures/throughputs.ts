import { type Drawing, Refusal, type Work } from '../../../../framework';
import { sum } from '../../../../math/grid';
import { hasQueue } from '../../shared/stations';
import { type ClosedParams, withMix } from '../parameters';
import { networkOf, visitsOf } from '../solver';
import { throughputTable } from '../solver/convolution';
import { MOST_VECTORS, stepsOf, sweepsToJoin } from '../solver/cost';
import { latticeSize } from '../solver/lattice';
import { reduce } from '../solver/network';
import { schweitzer } from '../solver/schweitzer';
import { validate } from '../validation';

/** A figure looks past the present populations only as far as this many steps take it: about a tenth of a second. */
const EASY_STEPS = 3e7;

export interface Performance {
  mix: number[];
  throughput: number[];
  /** The jobs of each class that are at stations with a queue. */
  queued: number[];
}

export function qualifier(params: ClosedParams): string {
  return params.method === 'approximate' ? ' (approximate)' : '';
}

/** Exact points all come from one table, while each approximate one is solved apart. */
export function pointsFor(params: ClosedParams, { coarse }: Drawing): number {
  const [few, many] = params.method === 'approximate' ? [8, 50] : [40, 150];
  return coarse ? few : many;
}

/** Each class's demand in one cycle, at queues (D) and at delays (Z). */
export function splitDemands(params: ClosedParams, demands: number[][]): { D: number[]; Z: number[] } {
  const part = (queued: boolean): number[] =>
    demands.map((row) => sum(row.filter((_, i) => hasQueue(params.stations[i]) === queued)));
  return { D: part(true), Z: part(false) };
}

/** Whether every mix up to `most` comes cheaply. */
export function isEasy(params: ClosedParams, most: number[]): boolean {
  if (params.method === 'approximate') return true;
  const sweeps = sweepsToJoin(reduce(networkOf(withMix(params, most))).queues) + 1;
  return latticeSize(most) <= MOST_VECTORS && stepsOf(most, sweeps) <= EASY_STEPS;
}

export function largestOf(mixes: number[][]): number[] {
  return mixes.reduce((most, mix) => most.map((jobs, k) => Math.max(jobs, mix[k])));
}

/** Refuses a mix that brings in a class which cannot run. Memory is the caller's concern. */
export function requireRunnable(params: ClosedParams, mix: number[]): void {
  const [problem] = validate({ ...withMix(params, mix), memory: undefined });
  if (problem) throw new Refusal('invalid', problem.message);
}

/** The performance of each mix, by the scenario's kind of method. One table of constants serves all the exact ones. */
export function performances(params: ClosedParams, mixes: number[][], work: Work): Performance[] {
  const network = networkOf(withMix(params, largestOf(mixes)), visitsOf(params));
  const throughputOf =
    params.method === 'approximate'
      ? (populations: number[], done: number): number[] => {
          work.progress(done / mixes.length);
          return schweitzer({ ...network, populations }).throughput;
        }
      : throughputTable(network, work);
  const { D, Z } = splitDemands(params, network.demands);
  return mixes.map((mix, done) => {
    const throughput = throughputOf(mix, done);
    const queued = throughput.map((X, k) => {
      const notAtDelays = mix[k] - X * Z[k];
      // Where nearly all jobs are at delays the difference is rounding, and the service alone is the better value.
      return notAtDelays > 1e-12 * mix[k] ? Math.max(notAtDelays, X * D[k]) : X * D[k];
    });
    return { mix, throughput, queued };
  });
}
