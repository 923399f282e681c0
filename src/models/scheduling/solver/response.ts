import { integrate } from '#math/quadrature';
import type { Policy } from '../parameters';
import type { Cut, Sizes } from './sizes';

// The unit of time is the mean size, so the arrival rate is the load ρ.

/** 1 − ρ(x), and 1 − ρ⁻(x). Adding the work above x to 1 − ρ cancels nothing near a load of 1. */
const free = (rho: number, cut: Cut): number => 1 - rho + rho * cut.workOver;
const freeUnder = (rho: number, cut: Cut): number => free(rho, cut) + rho * cut.workAt;

/** E[min(S, x)²] */
const cappedSquares = ({ x, squares, tail }: Cut): number => squares + x * x * tail;

/** A size's mean response time, but for SRPT without the time from its first service on. */
function partAt(policy: Policy, rho: number, sizes: Sizes, cut: Cut): number {
  const { x } = cut;
  const V = (rho * sizes.second) / 2;
  const both = freeUnder(rho, cut) * free(rho, cut);
  switch (policy) {
    case 'ps':
    case 'plcfs':
      return x / (1 - rho);
    case 'sjf':
      return x + V / both;
    case 'psjf':
      return x / freeUnder(rho, cut) + (rho * cut.squares) / (2 * both);
    case 'srpt':
      return (rho * cappedSquares(cut)) / (2 * both);
    case 'las': {
      const spare = 1 - rho + rho * Math.max(cut.workOver - x * cut.tail, 0);
      return x / spare + (rho * cappedSquares(cut)) / (2 * spare * spare);
    }
    default:
      return x + V / (1 - rho);
  }
}

/** SRPT's time from a job's first service to its end: ∫₀ˣ dt/(1 − ρ⁻(t)). */
export function residence(rho: number, sizes: Sizes, x: number): number {
  const { least, most } = sizes.law;
  if (x <= least) return x;
  const end = Math.log(x);
  // Whole pieces come first, so that their cuts serve every x.
  const edges = x < most ? [...sizes.edges.filter((edge) => edge < end), end] : sizes.edges;
  const slowed = (logT: number): number => {
    const cut = sizes.cutAtLog(logT);
    return cut.x / free(rho, cut);
  };
  return least + integrate(slowed, edges) + Math.max(x - most, 0) / (1 - rho);
}

export function responseAt(policy: Policy, rho: number, sizes: Sizes, x: number): number {
  return partAt(policy, rho, sizes, sizes.cutAt(x)) + (policy === 'srpt' ? residence(rho, sizes, x) : 0);
}

function isBlindToSize(policy: Policy): boolean {
  return !['sjf', 'psjf', 'srpt', 'las'].includes(policy);
}

export function meanResponse(policy: Policy, rho: number, sizes: Sizes): number {
  // Where T(x) is a straight line, its mean is its value at the mean size.
  if (isBlindToSize(policy) || sizes.edges.length === 0) return responseAt(policy, rho, sizes, 1);
  const weighted = (logX: number): number => {
    const cut = sizes.cutAtLog(logX);
    // SRPT's residence averages to ∫ P(S > t) dt/(1 − ρ⁻(t)), which spares a double integral.
    const resident = policy === 'srpt' ? cut.tail / free(rho, cut) : 0;
    return cut.x * (cut.density * partAt(policy, rho, sizes, cut) + resident);
  };
  return integrate(weighted, sizes.edges) + (policy === 'srpt' ? sizes.law.least : 0);
}
