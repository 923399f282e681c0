import type { Work } from '#framework';

/** The system with time in units of 1/μ. */
export interface System {
  /** λ/μ. */
  lambda: number;
  /** β/μ. */
  beta: number;
  /** Infinity for the responsive server. */
  c: number;
  /** 1 for exhaustive service. Any other value has c = 1. */
  p: number;
}

/** The corner of the chain that is solved state by state: i and j below these. */
export const CORNER = { columns: 4, rows: 5 };

/** A solution that would take more steps than this, at about 15 ns each, is refused. A caller may set a lower budget. */
export const MAX_STEPS = 1e9;

/** Under exhaustive service: a batch of n tasks is served in a time S, during which A tasks arrive. */
export interface Cycle {
  /** P(A = k) for the first few k, at least those of the corner. */
  arrivals: Float64Array;
  /** E[n] and E[S²]. */
  size: number;
  timeSquared: number;
  /** The mean of the time that a batch's tasks spend, in all, waiting for an individual server. */
  waiting: number;
}

/** Under switching: the fraction of time that both queues hold tasks, and the parts of the means that each region gives. */
export interface Regions {
  both: number;
  /** E[i; j = 0], E[i; j > 0] and E[j; i > 0]. */
  iBatchOnly: number;
  iBoth: number;
  jBoth: number;
}

/** The z-transforms of Liu and Wang's Eq. 5, for arguments from 0 to 1. */
export interface Transforms {
  G(z: number, y: number): number;
  /** Πⱼ(z), for the rows j of the corner. */
  row(j: number, z: number): number;
}

export interface SteadyState {
  batchQueue: number;
  individualQueue: number;
  /** P(0, 0). */
  empty: number;
  /** What the means were found from, where they have no closed form. */
  cycle?: Cycle;
  regions?: Regions;
  /** P(i, j) in the corner, indexed [j][i]. */
  corner(work: Work, budget?: number): number[][];
}
