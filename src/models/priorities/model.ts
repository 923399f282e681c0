import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { parameters, sliders } from './parameters';
import { presets } from './presets';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability } from './validation';
import { working } from './working';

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
  instability,
  solve,
  simulator,
});
