import type { Work } from '../../../framework';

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
export const MOST_STEPS = 1e9;

export interface SteadyState {
  batchQueue: number;
  individualQueue: number;
  /** P(0, 0). */
  empty: number;
  /** P(i, j) in the corner, indexed [j][i]. */
  corner(work: Work, budget?: number): number[][];
}
