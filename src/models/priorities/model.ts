import { defineModel, type Preset } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { instability, type JobClass, type PriorityParams, parameters, sliders, validate } from './parameters';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { working } from './working';
import { workload } from './workload';

const jobs = (name: string, lambda: number, meanService: number, scv = 1, cost = 1): JobClass => ({
  name,
  lambda,
  meanService,
  scv,
  cost,
});

const presets: Preset<PriorityParams>[] = [
  { label: 'Three classes', params: {} },
  { label: 'Short jobs first', params: { classes: [jobs('Short', 0.8, 0.25), jobs('Long', 0.15, 4)] } },
  { label: 'Voice before data', params: { classes: [jobs('Voice', 2, 0.1, 0, 10), jobs('Data', 0.6, 1, 3)] } },
  {
    label: 'Triage, four servers',
    params: {
      servers: 4,
      classes: [jobs('Critical', 0.4, 1, 1, 10), jobs('Urgent', 1.2, 1, 1, 3), jobs('Minor', 1.9, 1)],
    },
  },
];

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'costRate', 'meanJobs', 'utilization'],
  figures,
  working,
  presets,
  text,
  row,
  sliders,
  validate,
  instability,
  solve,
  simulator,
  workload,
});
