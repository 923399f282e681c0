import type { Refusal } from '#framework';
import { sum } from '#math/grid';
import { ALWAYS, type Quantity } from '../system/quantities';
import type { TruncatedLongRun } from './augmentation';
import { type AnyStage, axesOf, driftsBack, FLAT, hasSettled, isRecurrent, tailVanishes, unsettled } from './checks';
import { comesBack, isCrowded, type Ray, turnOf } from './rays';
import { hasOneUnbounded, NoSteadyState } from './refusals';
import { finalPower, fromDrifts, termsOf } from './tails';
import { type Judge, MAX_BOUNDARY, type Stage, type TruncatedResult } from './truncation';
import { hasNoDrift, refuseUnboundedGrowth } from './unbounded-growth';

/** Past this many states, the search is abandoned if the probability at the edge keeps this part of its last value. */
const GIVE_UP_STATES = 60_000;
const STALLED = 0.64;

/** Refuses a closed class that comes back so slowly that its probabilities do not add up: it is null recurrent. */
function requireSummable(stage: AnyStage): void {
  for (const { ray, name, atEdge } of axesOf(stage)) {
    if (finalPower(ray, termsOf(ray, fromDrifts(ray, atEdge))) <= -FLAT) continue;
    refuseUnboundedGrowth(stage.space.system, ray, hasNoDrift);
    throw new NoSteadyState(
      'too-large',
      `Far from its start, ${name} drifts back so slowly that the chain may be unstable. Make it drift back faster, or give it a range.`,
    );
  }
}

function hasLongRun(stage: Stage<TruncatedResult & TruncatedLongRun>, quantities: Quantity[]): boolean {
  const { recurrentEdge, values, escaped } = stage.now;
  if (!driftsBack(stage)) return false;
  if (recurrentEdge) requireSummable(stage);
  const comesToRest = stage.rays().some(({ last }) => last.classes.some((drifts) => drifts.length === 0));
  // If the chain only passes through the far states, they matter to nothing that is bounded.
  const passesThrough = !recurrentEdge && !comesToRest;
  const means = [...values, 1];
  const vanishing = [...quantities, ALWAYS].map((quantity, i) =>
    tailVanishes(stage, quantity, means[i], passesThrough),
  );
  return vanishing.every(Boolean) && (escaped <= MAX_BOUNDARY || isRecurrent(stage));
}

export function judgeOfLongRun(quantities: Quantity[]): Judge<TruncatedResult & TruncatedLongRun> {
  const refusal = (stage: Stage<TruncatedResult & TruncatedLongRun>): Refusal => {
    hasLongRun(stage, quantities);
    return unsettled(
      stage,
      'It may be unstable, or spread over too many states. Make the unbounded variables fall faster, or give them a range.',
    );
  };
  return {
    asked: quantities.flatMap(({ terms }) => terms),
    refusal,
    verdict(stage) {
      const { now, history, space, ready, large } = stage;
      // A closed class in the outer half of one variable is redirected where another crosses, so all of them must grow.
      if (now.escaped > MAX_BOUNDARY)
        stage.extend(
          space.system.start.map(() => 1),
          0,
        );
      if (!ready) return undefined;
      const [one, boundary] = [hasOneUnbounded(space.system), sum(now.boundary)];
      const small = boundary - (one ? now.escaped : 0) <= MAX_BOUNDARY;
      const settled = small && (hasSettled(stage) || (large && boundary === 0));
      // Among several variables, the drift of one can be trusted only once the others have enough room.
      if (settled || (large && (one || small)))
        return hasLongRun(stage, quantities) && settled ? { basis: 'settled' } : undefined;
      if (space.size < GIVE_UP_STATES || boundary < STALLED * sum(history.at(-2)?.boundary ?? [1])) return undefined;
      const turns = (ray: Ray): boolean => !isCrowded(ray) && comesBack(ray.last) && turnOf(ray, comesBack) >= 0;
      if (driftsBack(stage) || !stage.rays().some(turns)) throw refusal(stage);
      return undefined;
    },
  };
}
