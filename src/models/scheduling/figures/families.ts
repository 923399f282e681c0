import type { Series } from '#framework';
import { POLICIES, type Policy } from '../parameters';

/** Policies whose mean response times are the same at every size share a curve. */
const FAMILIES: Policy[][] = [['srpt'], ['fcfs', 'lcfs', 'random'], ['ps', 'plcfs'], ['sjf'], ['psjf'], ['las']];

/** A curve for each family, which keeps its colour. The present policy stands for its own. */
export function familyCurves(present: Policy, curve: (policy: Policy) => Pick<Series, 'x' | 'y' | 'source'>): Series[] {
  return FAMILIES.map((family, tone) => ({
    name: family.map((policy) => POLICIES[policy].name).join(', '),
    tone,
    ...curve(family.includes(present) ? present : family[0]),
  }));
}
