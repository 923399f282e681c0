import type { Work } from '#framework';
import { calc, named, type Term } from '#framework/working';
import { serviceOf, type TwoPhaseParams } from '../../parameters';
import { systemOf } from '../../solver/means';
import { type OneServerState, solveSwitching } from '../../solver/switching';
import type { Transforms } from '../../solver/types';
import type { Rates } from '../system';

/** Where the paper's transforms are evaluated. */
export const POINT = { z: 0.8, y: 0.5 };

/** One server, solved exactly, with the terms that the paper's equations share. */
export interface Solved extends Rates, Transforms, Record<'p' | 'z' | 'y' | 'gamma' | 'atZ' | 'atY' | 'column', Term> {
  steady: OneServerState;
  /** P(i, j). `symbol` replaces the state's own. */
  P(i: number, j: number, symbol?: string): Term;
  /** Σ P(i, j) xⁱ yʲ over i, j ≥ 1. */
  interior(x: number): number;
}

export function solvedAtPoint(params: TwoPhaseParams, rates: Rates, work: Work): Solved {
  const { lambda, beta, mu } = params;
  const p = named('p', serviceOf(params).p);
  const gamma = calc`(1 - ${p}) * ${rates.beta}`;
  const steady = solveSwitching(systemOf(params), work);
  const { G, row } = steady.transforms(work);
  const corner = steady.corner(work);
  const { z } = POINT;
  // Eq. 8 is 0/0 at this y.
  const root = (p.value * mu) / (p.value * mu + (1 - p.value) * beta + lambda * (1 - z));
  const y = Math.abs(root - POINT.y) < 0.001 ? POINT.y / 2 : POINT.y;
  return {
    ...rates,
    steady,
    G,
    row,
    p,
    gamma,
    z: named('z', z),
    y: named('y', y),
    atZ: named('\\Pi_0(z)', G(z, 0)),
    atY: named('\\Pi_0(y)', G(y, 0)),
    column: named('\\Omega_0(y)', G(0, y)),
    P: (i, j, symbol = `P(${i},${j})`) => named(symbol, Math.max(corner[j][i], 0)),
    interior: (x) => G(x, y) - G(x, 0) - G(0, y) + steady.empty,
  };
}
