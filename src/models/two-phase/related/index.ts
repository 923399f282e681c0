import type { Related } from '#framework';
import type { TwoPhaseParams } from '../parameters';

export function related(params: TwoPhaseParams): Related[] {
  return [
    { label: 'Open as rules', model: 'markov-chain', params: async () => (await import('./rules')).asRules(params) },
  ];
}
