import type { Related } from '#framework';
import type { QueueParams } from '../parameters';

export function related(params: QueueParams): Related[] {
  return [
    { label: 'Open as rules', model: 'markov-chain', params: async () => (await import('./rules')).queueRules(params) },
  ];
}
