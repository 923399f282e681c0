import type { Curve, Params } from '#framework';
import { POLICIES, type Policy } from '../parameters';

/** Policies that have the same mean response time at every job size share a curve. */
const FAMILIES: Policy[][] = [['srpt'], ['fcfs', 'lcfs', 'random'], ['ps', 'plcfs'], ['sjf'], ['psjf'], ['las']];

/** A curve for each family, always in the same colour. The present policy represents its own family. */
export function familyCurves(present: Policy, set?: Params): Pick<Curve, 'name' | 'tone' | 'set'>[] {
  return FAMILIES.map((family, tone) => ({
    name: family.map((policy) => POLICIES[policy].name).join(', '),
    tone,
    set: { ...set, policy: family.includes(present) ? present : family[0] },
  }));
}
