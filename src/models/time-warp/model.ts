import { defineModel, type Preset } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures } from './measures';
import { describe, instability, parameters, validate, type WarpParams } from './parameters';
import { related } from './related';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { paperWorking, working } from './working';

const presets: Preset<WarpParams>[] = [
  { label: 'Balanced', params: {} },
  { label: 'A message at every step', params: { q1: 1, q2: 1 } },
  { label: 'One process is faster', params: { lambda1: 3, q1: 0.1, q2: 0.1 } },
  { label: 'Only the slower sends', params: { lambda2: 2, q1: 0.3, q2: 0 } },
  { label: 'Only the faster sends', params: { lambda1: 4, q1: 0.5, q2: 0 } },
  { label: 'Eight processes', params: { processes: 8 } },
];

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['speedup', 'lostWork', 'rollbackRate', 'meanSeparation', 'levelProbability'],
  figures,
  working,
  paperWorking,
  presets,
  text,
  describe,
  validate,
  instability,
  solve,
  simulator,
  related,
});
