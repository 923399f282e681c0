import { brief, type Problem } from '#framework';
import type { ParallelParams } from './parameters';

export function validate({ dispatch, choices, queues }: ParallelParams): Problem[] {
  if (dispatch !== 'sampled' || choices <= queues) return [];
  const message = `Queues sampled (choices) is ${choices}, which is more queues than there are. Lower it to ${queues}, or add servers.`;
  return [{ path: 'choices', message }];
}

export function instability({ lambda, mu }: ParallelParams): string | null {
  if (lambda < mu) return null;
  return (
    `The utilization ρ = λ/μ is ${brief(lambda / mu)}, and it must be below 1 under any policy or jockeying rate. ` +
    `Keep the arrival rate per server below ${brief(mu, 6)}.`
  );
}
