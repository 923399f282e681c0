import { type Axis, type Drawing, type Mark, type Params, type Series, UNWATCHED, unlessRefused } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { TwoPhaseParams } from '../parameters';
import { type Performance, performanceOf } from '../solver/performance';
import { isStable, loadLimit } from '../solver/stability';

export const EVERY_PARAMETER: (keyof TwoPhaseParams)[] = ['lambda', 'beta', 'mu', 'policy', 'servers', 'p'];

export const LOAD: Axis = { id: 'load', label: 'Load ρ = λ/μ' };
export const RESPONSE_TIME: Axis = { id: 'meanResponseTime', label: 'Mean response time T', dimension: 'time' };

/** A coarse curve skips the points that take more solver steps than this, a few milliseconds' worth. */
const COARSE_BUDGET = 2e5;

/** The result of `solve`, or null if it is too large: altogether, or for a coarse picture. */
export function ifAffordable<T>({ coarse }: Drawing, solve: (budget?: number) => T): T | null {
  return unlessRefused(() => solve(coarse ? COARSE_BUDGET : undefined));
}

/** Null if unstable or too large. */
export function performanceAt(params: TwoPhaseParams, drawing: Drawing): Performance | null {
  return isStable(params) ? ifAffordable(drawing, (budget) => performanceOf(params, UNWATCHED, budget)) : null;
}

/** Shares of the way to a limit, crowded towards it, where curves climb. The coarse ones are among the fine ones. */
export function sharesOfLimit({ coarse }: Drawing, last: number): number[] {
  const shares = linspace(0, 1, 61).map((t) => Math.max(last * t * (1.5 - 0.5 * t * t), 0.001));
  return coarse ? shares.filter((_, i) => i % 5 === 0) : shares;
}

export interface Sweep {
  /** λ/μ. */
  loads: number[];
  points: (Performance | null)[];
}

/** The system at each load of a grid, and at the present one if that is stable and at most `end`. */
export function sweepLoads(params: TwoPhaseParams, grid: number[], end: number, drawing: Drawing): Sweep {
  const present = params.lambda / params.mu;
  const loads = isStable(params) && present < end ? including(grid, present) : grid;
  const points = loads.map((load, i) => {
    drawing.progress(i / loads.length);
    return performanceAt(load === present ? params : { ...params, lambda: load * params.mu }, drawing);
  });
  if (!drawing.coarse) return { loads, points };
  return { loads: loads.filter((_, i) => points[i]), points: points.filter(Boolean) };
}

export interface WholeRange extends Sweep {
  axis: Axis;
  unstable: [number, number][];
  note?: string;
}

/** The present system from no load up to its stability limit. */
export function sweepWholeRange(params: TwoPhaseParams, drawing: Drawing): WholeRange {
  const limit = loadLimit(params);
  const reach = limit === Infinity ? roundUp(Math.max((1.05 * params.lambda) / params.mu, 2)) : limit;
  const end = limit === Infinity ? reach : 1.1 * (limit < 0.1 ? roundUp(limit) : Math.max(limit, 1));
  // Several servers are slow to solve at the very limit, and their curves have left the chart before it.
  const last = limit === Infinity ? 1 : limit > 1 ? 0.97 : 0.998;
  const grid = sharesOfLimit(drawing, last).map((share) => share * reach);
  const sweep = sweepLoads(params, grid, end, drawing);
  return {
    ...sweep,
    axis: { ...LOAD, range: [0, end] },
    unstable: limit === Infinity ? [] : [[limit, end]],
    ...(sweep.points.includes(null) && { note: 'The gaps are loads at which this system is too large to solve.' }),
  };
}

export function loadCurve(
  name: string,
  measure: keyof Performance,
  { loads, points }: Sweep,
  mu: number,
  set?: Params,
): Series {
  return {
    name,
    x: loads,
    y: points.map((point) => point?.[measure] ?? null),
    source: { measure, x: { path: 'lambda', scale: mu }, ...(set && { set }) },
  };
}

export function operatingPoint(x: number, y: number | null | undefined): Mark[] {
  return typeof y === 'number' ? [{ x, y, current: true }] : [];
}

/** A closed form against loads below 1, as a thin line to compare with. */
export function oneServerReference(name: string, at: (load: number) => number): Series {
  const x = linspace(0, 1, 80).map((t) => 0.999 * t * (2 - t));
  return { name, x, y: x.map(at), reference: true };
}
