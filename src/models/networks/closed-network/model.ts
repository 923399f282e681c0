import { defineModel } from '../../../framework';
import { diagramFigure } from '../shared/figures/diagram';
import { card } from './card';
import { example1, example2 } from './figures/examples';
import { memory } from './figures/memory';
import { methods } from './figures/methods';
import { mixes } from './figures/mixes';
import { population } from './figures/population';
import { fig3, states } from './figures/states';
import { stations } from './figures/stations';
import { measures } from './measures';
import { type ClosedParams, parameters } from './parameters';
import { presets } from './presets';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { validate } from './validation';

export const model = defineModel<ClosedParams, keyof typeof measures, keyof typeof card.figures>({
  card,
  parameters,
  measures,
  keyMeasures: ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization', 'memoryUsed'],
  figures: {
    population,
    fig2: diagramFigure(['stations', 'classes', 'method']),
    stations,
    mixes,
    memory,
    methods,
    states,
    fig3,
    example1,
    example2,
  },
  presets,
  text,
  validate,
  solve,
  simulator,
});
