import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { describe, parameters, sliders } from './parameters';
import { presets } from './presets';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability, validate } from './validation';
import { paperWorking, working } from './working';
import { workload } from './workload';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'wasteProbability', 'meanJobs', 'movesPerCustomer', 'pooledResponseTime'],
  row,
  figures,
  working,
  paperWorking,
  presets,
  text,
  describe,
  sliders,
  validate,
  instability,
  solve,
  simulator,
  workload,
});
