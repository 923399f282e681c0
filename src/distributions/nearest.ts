import type { Params } from '#framework';
import type { Distribution } from './distribution';
import { MAX_SCV } from './kind';

/** An Erlang time with more stages would be slow to solve, and is already close to a constant. */
const MAX_STAGES = 10;

/** The phase-type distribution whose SCV is this one, or the nearest that an Erlang distribution has. */
export function phaseTypeNear(scv: number): Distribution<'exponential' | 'erlang' | 'hyperexponential'> {
  if (scv > 1) return { kind: 'hyperexponential', scv: Math.min(scv, MAX_SCV) };
  const stages = Math.min(Math.round(1 / scv), MAX_STAGES);
  return stages === 1 ? { kind: 'exponential' } : { kind: 'erlang', stages };
}

/** The distribution, if it is of one of these kinds. */
export function amongKinds<Id extends Distribution['kind']>(
  kinds: readonly Id[],
  shape: ({ kind: string } & Params) | undefined,
): Distribution<Id> | undefined {
  return kinds.some((kind) => kind === shape?.kind) ? (shape as Distribution<Id>) : undefined;
}
