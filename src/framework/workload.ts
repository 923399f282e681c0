import type { Params } from './parameter';

/** What the models of one station have in common, so that one can take over from another. */
export interface Workload {
  /** Of the whole system. */
  arrivalRate: number;
  meanService: number;
  arrivalScv: number;
  serviceScv: number;
  servers: number;
  /** The service time's distribution, where the model has more than its SCV. */
  service?: { kind: string } & Params;
}

export interface WorkloadParts<P> {
  /** Null where these parameters are no such workload, as with finite sources. */
  of(params: P): Workload | null;
  /** The nearest that the model can come to it. */
  into(workload: Workload): Partial<P>;
}
