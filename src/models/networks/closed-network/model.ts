import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { fileFormat } from './file-format';
import { measures, row } from './measures';
import { type ClosedParams, parameters, sliders } from './parameters';
import { presets } from './presets';
import { related } from './related';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability, validate } from './validation';
import { working } from './working';

export const model = defineModel<ClosedParams, keyof typeof measures, keyof typeof card.figures>({
  card,
  parameters,
  measures,
  keyMeasures: ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization', 'memoryUsed'],
  row,
  figures,
  working,
  presets,
  text,
  sliders,
  validate,
  instability,
  solve,
  simulator,
  related,
  fileFormat,
});
