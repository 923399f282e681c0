import type { Preset } from '#framework';
import type { SharingParams } from './parameters';

export const presets: Preset<SharingParams>[] = [
  { label: 'Variable service times', params: {} },
  { label: 'Regular service times', params: { service: { kind: 'erlang', stages: 2 } } },
  {
    label: 'Bursty arrivals',
    params: { lambda: 3, arrivals: { kind: 'mmpp', burstRatio: 5, burstShare: 0.2, burstSize: 10 } },
  },
  {
    label: 'A mean and a deadline',
    params: { lambda: 4.5, service: { kind: 'hyperexponential', scv: 10 }, target: 4, deadline: 10 },
  },
];
