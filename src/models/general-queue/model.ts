import { defineModel, type Preset } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { fromSample } from './from-sample';
import { measures, row } from './measures';
import { type GeneralParams, instability, kendallName, parameters, sliders, validate } from './parameters';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { working } from './working';
import { workload } from './workload';

const presets: Preset<GeneralParams>[] = [
  { label: 'M/G/1', params: {} },
  { label: 'M/D/1', params: { serviceScv: 0 } },
  { label: 'M/M/1', params: { serviceScv: 1 } },
  { label: 'Uniform service', params: { lambda: 0.2, meanService: 4, service: { kind: 'uniform', low: 2, high: 6 } } },
  { label: 'D/M/1', params: { arrivalScv: 0, serviceScv: 1 } },
  { label: 'E₂/M/1', params: { lambda: 0.5, arrivalScv: 0.5, serviceScv: 1 } },
  { label: 'M/D/c', params: { lambda: 2.4, serviceScv: 0, servers: 3 } },
  { label: 'G/G/1', params: { arrivalScv: 2, serviceScv: 0.5 } },
  { label: 'G/G/c', params: { lambda: 2.4, arrivalScv: 2, serviceScv: 4, servers: 3 } },
];

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'],
  row,
  figures,
  working,
  presets,
  text,
  describe: kendallName,
  sliders,
  validate,
  instability,
  solve,
  simulator,
  workload,
  fromSample,
});
