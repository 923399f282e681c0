import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { parameters } from './parameters';
import { presets } from './presets';
import { kendallName } from './queue';
import { related } from './related';
import { simulator } from './simulator';
import { sliders } from './sliders';
import { solve } from './solver';
import { text } from './text';
import { instability, validate } from './validation';
import { working } from './working';
import { workload } from './workload';

export const model = defineModel({
  card,
  parameters,
  measures,
  addedIds: ['joining', 'speeds', 'spares', 'balkProbability', 'meanWorking', 'allWorkingProbability'],
  keyMeasures: ['meanResponseTime', 'meanWaitingTime', 'meanJobs', 'waitProbability', 'utilization'],
  row,
  figures,
  working,
  presets,
  text,
  describe: kendallName,
  sliders,
  validate,
  instability,
  solve,
  simulator,
  workload,
  related,
});
