import type { Matrix, NetworkParams } from '../parameters/network';

/** What each way of solving a network finds. Every measure follows from it. */
export interface SteadyState {
  /** By class: cycles completed, or jobs that leave by their routing, in a unit of time. */
  throughput: number[];
  /** The visits completed in a unit of time. */
  rates: Matrix;
  utilization: Matrix;
  meanJobs: Matrix;
  log10Constant?: number | null;
  /** With finite capacities, by station: the rate of lost jobs, and the mean number blocked there after service. */
  lossRate?: number[];
  blockedJobs?: number[];
  /** By class, the rate of jobs that get into the network, or of cycles. Left out, it is the throughput. */
  admitted?: number[];
  /** Where jobs wait for memory: by class, those waiting and those that hold some. */
  awaitingMemory?: number[];
  inMemory?: number[];
  /** From the decomposition, by station. */
  scvs?: Record<'arrival' | 'service' | 'departure', (number | null)[]>;
}

export function zeros({ classes, stations }: NetworkParams): Matrix {
  return classes.map(() => stations.map(() => 0));
}
