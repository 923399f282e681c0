import { defineModel, type Preset, type Related } from '#framework';
import { SERVICE_KINDS } from '../limited-sharing/parameters';
import { card } from './card';
import { figures } from './figures';
import { measures } from './measures';
import { instability, kendallName, parameters, type SchedulingParams, sliders, validate } from './parameters';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { working } from './working';
import { workload } from './workload';

const presets: Preset<SchedulingParams>[] = [
  { label: 'Hyperexponential', params: {} },
  { label: 'Heavy tail (Pareto)', params: { sizes: { kind: 'pareto', alpha: 1.5, spread: 1000 } } },
  { label: 'Exponential service', params: { sizes: { kind: 'exponential' } } },
  { label: 'Constant service', params: { sizes: { kind: 'constant' }, policy: 'las' } },
  { label: 'Heavy traffic', params: { lambda: 0.95, sizes: { kind: 'exponential' }, jobSize: 5 } },
];

/** Limited sharing is FCFS with one thread, and tends to PS with many. It takes only phase-type sizes. */
function related({ lambda, meanService, sizes }: SchedulingParams): Related[] {
  if (!SERVICE_KINDS.some((kind) => kind === sizes.kind)) return [];
  const params = { lambda, meanService, service: sizes, arrivals: { kind: 'poisson' } };
  return [{ label: 'Between FCFS and PS: limited sharing', model: 'limited-sharing', params: () => params }];
}

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'responseTimeAtSize', 'slowdown', 'meanJobs', 'utilization'],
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
  related,
});
