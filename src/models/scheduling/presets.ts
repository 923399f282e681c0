import type { Preset } from '#framework';
import type { SchedulingParams } from './parameters';

export const presets: Preset<SchedulingParams>[] = [
  { label: 'Mixed sizes', params: {} },
  { label: 'Heavy tail', params: { sizes: { kind: 'pareto', alpha: 1.5, spread: 1000 } } },
  { label: 'Exponential sizes', params: { sizes: { kind: 'exponential' } } },
  { label: 'Equal sizes', params: { sizes: { kind: 'constant' }, policy: 'las' } },
  { label: 'Nearly full', params: { lambda: 0.95, sizes: { kind: 'exponential' }, jobSize: 5 } },
];
