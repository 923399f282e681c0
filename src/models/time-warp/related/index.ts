import type { Related } from '#framework';
import { pairOf, type WarpParams } from '../parameters';

/** Only two processes have a chain of one lead. */
export function related(params: WarpParams): Related[] {
  const rules = { label: 'Open as rules', model: 'markov-chain' };
  return params.processes > 2
    ? []
    : [{ ...rules, params: async () => (await import('./rules')).pairRules(pairOf(params)) }];
}
