import type { Preset } from '#framework';
import type { GeneralParams } from './parameters';

export const presets: Preset<GeneralParams>[] = [
  { label: 'M/G/1', params: {} },
  { label: 'M/D/1', params: { serviceScv: 0 } },
  { label: 'M/M/1', params: { serviceScv: 1 } },
  { label: 'Uniform service', params: { lambda: 0.2, meanService: 4, service: { kind: 'uniform', low: 2, high: 6 } } },
  { label: 'D/M/1', params: { arrivalScv: 0, serviceScv: 1 } },
  { label: 'E₂/M/1', params: { lambda: 0.5, arrivalScv: 0.5, serviceScv: 1 } },
  { label: 'M/D/c', params: { lambda: 2.4, serviceScv: 0, servers: 3 } },
  { label: 'G/G/1', params: { arrivalScv: 2, serviceScv: 0.5 } },
  { label: 'G/G/c', params: { lambda: 2.4, arrivalScv: 2, serviceScv: 4, servers: 3 } },
  { label: 'Lognormal service', params: { service: { kind: 'lognormal', scv: 2 }, deadline: 10 } },
  {
    label: 'H₂/E₂/1',
    params: { arrivals: { kind: 'hyperexponential', scv: 4 }, service: { kind: 'erlang', stages: 2 } },
  },
  { label: 'M/D/1/K', params: { lambda: 1.2, serviceScv: 0, capacity: 7 } },
  { label: 'Batch arrivals', params: { lambda: 0.25, serviceScv: 1, batch: { kind: 'constant', size: 3 } } },
  { label: 'Set-up times', params: { lambda: 0.6, serviceScv: 1, setup: { mean: 2, scv: 1 } } },
  { label: 'Server vacations', params: { lambda: 0.6, serviceScv: 1, vacation: { mean: 2, scv: 1 } } },
  { label: 'Breakdowns', params: { lambda: 0.6, serviceScv: 0, outages: { meanUp: 20, meanRepair: 4, scv: 1 } } },
];
