import { Refusal } from '#framework';
import { wholeNumbers } from '#math/grid';
import { withCommas } from '#text/with-commas';
import type { Queue } from '../queue';
import { type Stationary, stateAtTail, stateProbability } from './birth-death';

/** The list reaches this state, if the system can. */
export const ALWAYS_LISTED = 20;
const LAST_LISTED = 100_000;
const NEGLIGIBLE_REST = 1e-12;

/** P(0), P(1), …: every state if they can all be listed, and otherwise until the rest is negligible. */
export function listedStates(queue: Queue, steady: Stationary): number[] {
  const { top } = queue;
  const last = top <= LAST_LISTED ? top : Math.max(stateAtTail(queue, steady, NEGLIGIBLE_REST), ALWAYS_LISTED);
  if (last > LAST_LISTED) {
    throw new Refusal(
      'too-large',
      `The list of states would pass its limit of ${withCommas(LAST_LISTED)}. ` +
        'Ask for one state, with the parameter jobs and the measure jobsProbability.',
    );
  }
  return wholeNumbers(0, last).map((n) => stateProbability(queue, steady, n));
}
