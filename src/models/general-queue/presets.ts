import type { Preset } from '#framework';
import type { GeneralParams } from './parameters';

export const presets: Preset<GeneralParams>[] = [
  { label: 'M/G/1', params: {} },
  { label: 'M/D/1', params: { serviceScv: 0 } },
  { label: 'M/M/1', params: { serviceScv: 1 } },
  { label: 'D/M/1', params: { arrivalScv: 0, serviceScv: 1 } },
  { label: 'E₂/M/1', params: { lambda: 0.5, arrivalScv: 0.5, serviceScv: 1 } },
  { label: 'M/D/c', params: { lambda: 2.4, serviceScv: 0, servers: 3 } },
  { label: 'G/G/1', params: { arrivalScv: 2, serviceScv: 0.5 } },
  { label: 'G/G/c', params: { lambda: 2.4, arrivalScv: 2, serviceScv: 4, servers: 3 } },
];
