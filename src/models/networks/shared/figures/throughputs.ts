import { Refusal, type Work } from '#framework';
import { withMix } from '../parameters/classes';
import type { NetworkParams } from '../parameters/network';
import { Bounds } from '../solver/bounds';
import { isCheap, networkOf } from '../solver/closed';
import { throughputTable } from '../solver/closed/convolution';
import { schweitzer } from '../solver/closed/schweitzer';
import { productFormFault } from '../solver/product-form';
import { validate } from '../validation';

export interface Performance {
  mix: number[];
  throughput: number[];
  /** The jobs of each closed class that are at stations with a queue. */
  queued: number[];
}

/** The network with this mix, all of it in memory. */
export function inMemory<P extends NetworkParams>(params: P, mix: number[]): P {
  return { ...withMix(params, mix), memory: undefined };
}

/** Why one table of normalizing constants cannot solve all mixes up to this one, or null if it can. */
export function tableFault(params: NetworkParams, most: number[]): string | null {
  return productFormFault(inMemory(params, most));
}

/** How many points to draw. Exact ones all come from one table of normalizing constants; approximate ones cost more. */
export function pointsFor(params: NetworkParams, coarse: boolean): number {
  const [few, many] = params.method === 'approximate' ? [8, 50] : [40, 150];
  return coarse ? few : many;
}

/** Whether all mixes up to `most` can be solved quickly. */
export function isEasy(params: NetworkParams, most: number[]): boolean {
  return params.method === 'approximate' || isCheap(networkOf(withMix(params, most)));
}

export function largestOf(mixes: number[][]): number[] {
  return mixes.reduce((most, mix) => most.map((jobs, k) => Math.max(jobs, mix[k])));
}

/** Refuses a mix with jobs of a class that cannot run. The caller checks the memory. */
export function requireRunnable(params: NetworkParams, mix: number[]): void {
  const [problem] = validate(inMemory(params, mix));
  if (problem) throw new Refusal('invalid', problem.message);
}

/** The performance of each mix, by the scenario's kind of method. One table of constants serves all the exact ones. */
export function performances(params: NetworkParams, mixes: number[][], work: Work): Performance[] {
  const largest = inMemory(params, largestOf(mixes));
  const network = networkOf(largest);
  const throughputOf =
    params.method === 'approximate'
      ? (mix: number[], done: number): number[] => {
          work.progress(done / mixes.length);
          return schweitzer(network).at(mix).throughput;
        }
      : throughputTable(network, work);
  const bounds = new Bounds(largest, network.demands);
  const times = params.classes.map((_, k) => bounds.asymptotes(k));
  return mixes.map((mix, done) => {
    const throughput = throughputOf(mix, done);
    const queued = throughput.map((X, k) => {
      const { D, Z } = times[k];
      const notAtDelays = mix[k] - X * Z;
      // If nearly all jobs are at delay stations, the difference is rounding error and X·D is more accurate.
      return notAtDelays > 1e-12 * mix[k] ? Math.max(notAtDelays, X * D) : X * D;
    });
    return { mix, throughput, queued };
  });
}
