import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { keyMeasures, measures, row } from './measures';
import { parameters } from './parameters';
import { presets } from './presets';
import { simulator } from './simulator';
import { solve } from './solver';
import { describe, text } from './text';
import { instability, validate } from './validation';
import { working } from './working';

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
  describe,
  validate,
  instability,
  solve,
  simulator,
  fileFormat: async () => (await import('./file-format')).fileFormat,
});
