import type { Preset } from '#framework';
import type { ClockedParams } from './parameters';

export const presets: Preset<ClockedParams>[] = [
  { label: 'Period too short', params: { period: 2.2 } },
  { label: 'Period too long', params: { period: 21 } },
  { label: 'Passes Eq. 3.3, yet unstable', params: { lambda: 0.8, period: 6, buffer: 5 } },
  { label: 'No buffer (S = 0)', params: { lambda: 0.2, period: 2.5, overhead: 0.5, buffer: 0, deadline: 6 } },
];
