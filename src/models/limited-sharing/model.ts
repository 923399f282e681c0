import { defineModel } from '../../framework';
import { card } from './card';
import { deadline } from './figures/deadline';
import { fig3 } from './figures/fig3';
import { load } from './figures/load';
import { table1 } from './figures/table1';
import { fig4, fig5, fig6 } from './figures/tails';
import { target } from './figures/target';
import { waiting } from './figures/waiting';
import { fromSample } from './from-sample';
import { measures } from './measures';
import { parameters, presets, sliders, systemName } from './parameters';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { derive, instability, validate } from './validation';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'meanWaitingTime', 'waitProbability', 'load', 'threadsForTarget'],
  figures: { fig3, table1, fig4, fig5, fig6, target, deadline, load, waiting },
  presets,
  sliders,
  text,
  describe: systemName,
  derive,
  validate,
  instability,
  solve,
  simulator,
  fromSample,
});
