import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures } from './measures';
import { describe, parameters, sliders } from './parameters';
import { presets } from './presets';
import { related } from './related';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability } from './validation';
import { paperWorking, working } from './working';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'meanJobs', 'emptyProbability', 'power', 'speedup'],
  figures,
  working,
  paperWorking,
  presets,
  text,
  describe,
  sliders,
  instability,
  solve,
  simulator,
  related,
});
