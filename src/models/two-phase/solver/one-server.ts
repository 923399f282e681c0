import { sumOverGenerations } from './offspring';
import { solveSwitching } from './switching';
import type { SteadyState, System } from './types';

/** Exhaustive service with one server: Eqs. 10 to 12, and the probability of an empty system, which the paper omits. */
export function solveOneServer(system: System): SteadyState {
  const { lambda: rho, beta } = system;
  const b = rho / beta;
  const batchQueue = (b + rho * rho) / ((1 - rho) * (1 + rho));
  // The batch size's generating function at 0 unrolls into a product e^(−s), and a sum that telescopes to (1 − e^(−s))/b.
  const s = sumOverGenerations((u) => Math.log1p(b * u), rho / (1 + rho), system);
  const noArrivals = Math.exp(-s) / (1 - Math.expm1(-s) / b);
  return {
    batchQueue,
    individualQueue: rho * (1 + batchQueue),
    empty: (noArrivals * (1 - rho)) / (noArrivals + b),
    corner: (work, budget) => solveSwitching(system, work, budget).corner(work, budget),
  };
}
