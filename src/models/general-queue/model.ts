import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { fromSample } from './from-sample';
import { measures, row } from './measures';
import { kendallName, parameters, sliders } from './parameters';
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
  keyMeasures: ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'],
  row,
  figures,
  working,
  presets,
  text,
  describe: kendallName,
  sliders,
  instability,
  solve,
  simulator,
  fromSample,
});
