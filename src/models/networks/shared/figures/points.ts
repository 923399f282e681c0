import { partOf, Refusal, type Work } from '#framework';
import type { Matrix, NetworkParams } from '../parameters/network';
import { approachTo, type NetworkSolution, solve, steadyState, unsolvable } from '../solver';
import { validate } from '../validation';
import { deadlock } from '../validation/deadlock';

/** A curve solves a chain for each point, so it takes smaller ones than a single answer does. */
const MAX_STATES_A_POINT = 4000;

export interface Points {
  /** Null where there is no steady state, and throughout if there is a `fault`. */
  solutions: (NetworkSolution | null)[];
  /** Why the curve is left to simulation. */
  fault?: string;
}

/** Solves variations of one network that share its visits. The last is taken first, as the likeliest to be too large. */
export function solveEach(networks: NetworkParams[], visits: Matrix, work: Work): Points {
  const solutions = networks.map((): NetworkSolution | null => null);
  for (const [done, params] of networks.toReversed().entries()) {
    const plain = approachTo(params) === 'product-form';
    if (!plain && (validate(params).length > 0 || deadlock(params))) continue;
    const part = partOf(work, done / networks.length, 1 / networks.length);
    try {
      const steady = steadyState(params, visits, part, MAX_STATES_A_POINT);
      solutions[networks.length - 1 - done] = solve(
        params,
        part,
        () => visits,
        () => steady,
      );
    } catch (error) {
      if (!(error instanceof Refusal) || error.status !== 'unsupported') throw error;
      const tooMany = 'The chains are too large to solve one for each point, so the curves are simulated.';
      return { solutions: networks.map(() => null), fault: plain ? error.message : (unsolvable(params) ?? tooMany) };
    }
  }
  return { solutions };
}
