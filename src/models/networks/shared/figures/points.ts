import { type Drawing, type Plotter, Refusal, type Series } from '#framework';
import { lazy } from '#math/memo';
import type { Matrix, NetworkParams } from '../parameters/network';
import { approachTo, solve, steadyState, unsolvable } from '../solver';

/** A curve solves one chain per point, so its limit is lower than that of a single answer. */
const MAX_STATES_PER_POINT = 4000;

const TOO_LARGE = 'The Markov chain is too large to solve at every point, so the curves are simulated.';

/** A plotter for variations of a network that all have these visit ratios. */
export function plotterOf(drawing: Drawing<NetworkParams>, visits: Matrix): Plotter<NetworkParams> {
  return drawing.using({
    solve(params, work) {
      const steady = lazy(() => {
        try {
          return steadyState(params, visits, work, MAX_STATES_PER_POINT);
        } catch (error) {
          const isChain = approachTo(params) !== 'product-form' && !unsolvable(params);
          throw isChain && error instanceof Refusal && error.status === 'unsupported'
            ? new Refusal('unsupported', TOO_LARGE)
            : error;
        }
      });
      return solve(params, work, () => visits, steady);
    },
  });
}

/** The reason that a curve is simulated, if it is. A network that is too large refuses the whole figure. */
export function simulatedBecause({ refused }: Series): string | undefined {
  if (refused?.status === 'too-large') throw new Refusal(refused.status, refused.message);
  return refused?.status === 'unsupported' ? refused.message : undefined;
}
