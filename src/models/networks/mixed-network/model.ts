import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { fileFormat } from './file-format';
import { measures, row } from './measures';
import { type MixedParams, parameters, sliders } from './parameters';
import { presets } from './presets';
import { related } from './related';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { derive, instability, validate } from './validation';
import { working } from './working';

export const model = defineModel<MixedParams, keyof typeof measures, keyof typeof card.figures>({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'totalThroughput', 'totalJobs', 'bottleneckUtilization'],
  row,
  figures,
  working,
  presets,
  text,
  sliders,
  derive,
  validate,
  instability,
  solve,
  simulator,
  related,
  fileFormat,
});
