import type { Related } from '#framework';
import { pairOf, type WarpParams } from '../parameters';

/** Only with two processes is the state a single lead, which the rules can describe. */
export function related(params: WarpParams): Related[] {
  const rules = { label: 'Open as rules', model: 'markov-chain' };
  return params.processes > 2
    ? []
    : [{ ...rules, params: async () => (await import('./rules')).pairRules(pairOf(params)) }];
}
