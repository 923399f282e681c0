import type { Preset } from '#framework';
import type { ParallelParams } from './parameters';

export const presets: Preset<ParallelParams>[] = [
  { label: 'Two separate queues', params: {} },
  { label: 'Ten separate queues', params: { queues: 10 } },
  { label: 'Two with jockeying', params: { alpha: 1 } },
  { label: 'Five with jockeying', params: { queues: 5, alpha: 1 } },
  { label: 'Round-robin', params: { queues: 3, lambda: 0.8, dispatch: 'round-robin' } },
  { label: 'Shortest queue', params: { queues: 3, lambda: 0.8, dispatch: 'shortest' } },
  { label: 'Power of two choices', params: { queues: 10, lambda: 0.8, dispatch: 'sampled' } },
  { label: 'Least work left', params: { queues: 3, lambda: 0.8, dispatch: 'least-work' } },
  { label: 'Stale queue lengths', params: { queues: 10, lambda: 0.8, dispatch: 'shortest', staleness: 5 } },
];
