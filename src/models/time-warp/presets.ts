import type { Preset } from '#framework';
import type { WarpParams } from './parameters';

export const presets: Preset<WarpParams>[] = [
  { label: 'Balanced', params: {} },
  { label: 'A message every step', params: { q1: 1, q2: 1 } },
  { label: 'One races ahead', params: { lambda1: 3, q1: 0.1, q2: 0.1 } },
  { label: 'Only the slower sends', params: { lambda2: 2, q1: 0.3, q2: 0 } },
  { label: 'Only the faster sends', params: { lambda1: 4, q1: 0.5, q2: 0 } },
  { label: 'Eight processes', params: { processes: 8 } },
];
