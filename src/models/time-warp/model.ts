import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures } from './measures';
import { describe, parameters } from './parameters';
import { presets } from './presets';
import { related } from './related';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability, validate } from './validation';
import { working } from './working';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['speedup', 'lostWork', 'rollbackRate', 'meanSeparation', 'levelProbability'],
  figures,
  working,
  presets,
  text,
  describe,
  validate,
  instability,
  solve,
  simulator,
  related,
});
