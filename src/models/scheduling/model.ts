import { defineModel, type Path, type Preset, type Related } from '#framework';
import { SERVICE_KINDS } from '../limited-sharing/parameters';
import { card } from './card';
import { figures } from './figures';
import { measures } from './measures';
import { hasTrace, instability, kendallName, parameters, type SchedulingParams, sliders, validate } from './parameters';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { offer } from './trace/jobs';
import { traceMeasures } from './trace/measures';
import { working } from './working';
import { workload } from './workload';

const presets: Preset<SchedulingParams>[] = [
  { label: 'Hyperexponential', params: {} },
  { label: 'Heavy tail (Pareto)', params: { sizes: { kind: 'pareto', alpha: 1.5, spread: 1000 } } },
  { label: 'Exponential service', params: { sizes: { kind: 'exponential' } } },
  { label: 'Constant service', params: { sizes: { kind: 'constant' }, policy: 'las' } },
  { label: 'Heavy traffic', params: { lambda: 0.95, sizes: { kind: 'exponential' }, jobSize: 5 } },
  {
    label: 'A trace by hand',
    figure: 'timeline',
    params: {
      jobs: [
        { name: 'A', arrival: 0, size: 7 },
        { name: 'B', arrival: 1, size: 4 },
        { name: 'C', arrival: 3, size: 1 },
        { name: 'D', arrival: 6, size: 3 },
      ],
    },
  },
];

const keyMeasures: (keyof typeof measures)[] = [
  'meanResponseTime',
  'responseTimeAtSize',
  'slowdown',
  'meanJobs',
  'utilization',
];

/** Under the user's own jobs, the steady state's means would be taken for theirs. */
function row(params: SchedulingParams, figure?: string): Path[] {
  const means = ['traceResponseTime', 'traceWaitingTime'];
  if (hasTrace(params) && figure === 'timeline') return [...means, 'traceEnd'];
  // The working has the trace first, and then the steady state.
  return hasTrace(params) && figure === 'working' ? [...means, 'meanResponseTime', 'utilization'] : keyMeasures;
}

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
  keyMeasures,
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
  related,
  offer,
  addedIds: ['jobs', ...(Object.keys(traceMeasures) as (keyof typeof traceMeasures)[])],
});
