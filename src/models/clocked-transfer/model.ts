import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { measures } from './measures';
import { parameters, sliders } from './parameters';
import { presets } from './presets';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability } from './validation';
import { paperWorking, working } from './working';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanTotalDelay', 'meanPrequeueDelay', 'meanQueueingDelay', 'optimalPeriod', 'maxPeriod'],
  figures,
  working,
  paperWorking,
  presets,
  text,
  sliders,
  instability,
  solve,
  simulator,
});
