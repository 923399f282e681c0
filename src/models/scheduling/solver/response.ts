import { sum } from '#math/grid';
import { integrate } from '#math/quadrature';
import type { Policy } from '../parameters';
import type { MomentsAt, Sizes } from './sizes';

// The unit of time is the mean size, so the arrival rate is the load ρ.

/** 1 − ρ(x), and 1 − ρ⁻(x). Adding the work above x to 1 − ρ cancels nothing near a load of 1. */
const free = (rho: number, moments: MomentsAt): number => 1 - rho + rho * moments.workOver;
const freeUnder = (rho: number, moments: MomentsAt): number => free(rho, moments) + rho * moments.workAt;

/** E[min(S, x)²] */
const truncatedSquares = ({ x, squares, tail }: MomentsAt): number => squares + x * x * tail;

/** The mean time in system W(x). For SRPT it is only the waiting time, to which `residence` must be added. */
function partAt(policy: Policy, rho: number, sizes: Sizes, moments: MomentsAt): number {
  const { x } = moments;
  const R = (rho * sizes.second) / 2;
  const both = freeUnder(rho, moments) * free(rho, moments);
  switch (policy) {
    case 'ps':
    case 'plcfs':
      return x / (1 - rho);
    case 'sjf':
      return x + R / both;
    case 'psjf':
      return x / freeUnder(rho, moments) + (rho * moments.squares) / (2 * both);
    case 'srpt':
      return (rho * truncatedSquares(moments)) / (2 * both);
    case 'las': {
      const spare = 1 - rho + rho * Math.max(moments.workOver - x * moments.tail, 0);
      return x / spare + (rho * truncatedSquares(moments)) / (2 * spare * spare);
    }
    default:
      return x + R / (1 - rho);
  }
}

/** SRPT's time from a job's first service to its end: ∫₀ˣ dt/(1 − ρ⁻(t)). */
export function residence(rho: number, sizes: Sizes, x: number): number {
  const { least, most, atoms } = sizes.law;
  if (x <= least) return x;
  if (atoms) {
    // The integrand is constant from each value to the next.
    const steps = atoms.map(
      ({ at }, i) => Math.max(Math.min(atoms[i + 1]?.at ?? x, x) - at, 0) / free(rho, sizes.momentsAt(at)),
    );
    return least + sum(steps);
  }
  const end = Math.log(x);
  // The standard edges are kept, so that the cached moments at their nodes serve every x.
  const edges = x < most ? [...sizes.edges.filter((edge) => edge < end), end] : sizes.edges;
  const slowed = (logT: number): number => {
    const moments = sizes.momentsAtLog(logT);
    return moments.x / free(rho, moments);
  };
  return least + integrate(slowed, edges) + Math.max(x - most, 0) / (1 - rho);
}

export function responseAt(policy: Policy, rho: number, sizes: Sizes, x: number): number {
  return partAt(policy, rho, sizes, sizes.momentsAt(x)) + (policy === 'srpt' ? residence(rho, sizes, x) : 0);
}

function isBlindToSize(policy: Policy): boolean {
  return !['sjf', 'psjf', 'srpt', 'las'].includes(policy);
}

export function meanResponse(policy: Policy, rho: number, sizes: Sizes): number {
  // Where W(x) is a straight line, its mean is its value at the mean size.
  if (isBlindToSize(policy)) return responseAt(policy, rho, sizes, 1);
  const { atoms } = sizes.law;
  if (atoms) return sum(atoms.map(({ at, probability }) => probability * responseAt(policy, rho, sizes, at)));
  const weighted = (logX: number): number => {
    const moments = sizes.momentsAtLog(logX);
    // SRPT's residence averages to ∫ P(S > t) dt/(1 − ρ⁻(t)), which spares a double integral.
    const resident = policy === 'srpt' ? moments.tail / free(rho, moments) : 0;
    return moments.x * (moments.density * partAt(policy, rho, sizes, moments) + resident);
  };
  return integrate(weighted, sizes.edges) + (policy === 'srpt' ? sizes.law.least : 0);
}
