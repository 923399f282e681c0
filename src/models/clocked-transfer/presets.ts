import type { Preset } from '#framework';
import type { ClockedParams } from './parameters';

export const presets: Preset<ClockedParams>[] = [
  { label: 'Ticks too often', params: { period: 2.2 } },
  { label: 'Ticks too seldom', params: { period: 21 } },
  { label: 'Passes Eq. 3.3, yet unstable', params: { lambda: 0.8, period: 6, buffer: 5 } },
  { label: 'No waiting places', params: { lambda: 0.2, period: 2.5, overhead: 0.5, buffer: 0, deadline: 6 } },
];
