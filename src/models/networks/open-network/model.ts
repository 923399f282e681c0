import { defineModel } from '../../../framework';
import { diagramFigure } from '../shared/figures/diagram';
import { card } from './card';
import { example } from './figures/example';
import { load } from './figures/load';
import { slots } from './figures/slots';
import { stations } from './figures/stations';
import { measures } from './measures';
import { type OpenParams, parameters } from './parameters';
import { sliders } from './parameters/sliders';
import { presets } from './presets';
import { simulator } from './simulator';
import { instability, solve } from './solver';
import { text } from './text';
import { validate } from './validation';

export const model = defineModel<OpenParams, keyof typeof measures, keyof typeof card.figures>({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'totalJobs', 'totalThroughput', 'maxArrivalRate', 'bottleneckUtilization'],
  figures: { load, fig1: diagramFigure(['traffic', 'stations', 'classes']), stations, slots, example },
  presets,
  text,
  sliders,
  validate,
  instability,
  solve: (params) => solve(params),
  simulator,
});
