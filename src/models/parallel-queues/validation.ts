import { brief, type Problem } from '#framework';
import type { ParallelParams } from './parameters';

export function validate({ dispatch, choices, queues }: ParallelParams): Problem[] {
  if (dispatch !== 'sampled' || choices <= queues) return [];
  const message = `Queues asked (choices) is ${choices}, more than there are. Lower it to ${queues}, or add queues.`;
  return [{ path: 'choices', message }];
}

export function instability({ lambda, mu }: ParallelParams): string | null {
  if (lambda < mu) return null;
  return (
    `The load is ${brief(lambda / mu)} for each server, so λ < μ fails, and no dispatcher or jockeying can help. ` +
    `Keep the arrival rate below ${brief(mu, 6)}.`
  );
}
