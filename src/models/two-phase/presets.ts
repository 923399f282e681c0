import type { Preset } from '#framework';
import type { TwoPhaseParams } from './parameters';

export const presets: Preset<TwoPhaseParams>[] = [
  { label: 'One server', params: {} },
  { label: 'Four servers', params: { lambda: 2.5, beta: 3, servers: 4 } },
  { label: 'Responsive server', params: { lambda: 2 / 3, servers: 'inf' } },
  { label: 'Even switching', params: { policy: 'probabilistic' } },
  { label: 'Batches first', params: { lambda: 0.5, beta: 2, policy: 'probabilistic', p: 0 } },
];
