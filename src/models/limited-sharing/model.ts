import { defineModel } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { fromSample } from './from-sample';
import { measures } from './measures';
import { parameters, sliders, systemName } from './parameters';
import { presets } from './presets';
import { related } from './related';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { derive, instability, validate } from './validation';
import { paperWorking, working } from './working';
import { workload } from './workload';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'meanWaitingTime', 'waitProbability', 'load', 'threadsForTarget'],
  figures,
  working,
  paperWorking,
  presets,
  sliders,
  text,
  describe: systemName,
  derive,
  validate,
  instability,
  solve,
  simulator,
  workload,
  related,
  fromSample,
});
