import { defineModel } from '../core';
import { diagramFigure } from '../networks/diagram-figure';
import { card } from './card';
import { measures } from './measures';
import { type OpenParams, parameters } from './parameters';
import { presets } from './presets';
import { instability, solve } from './solve';
import { text } from './text';
import { validate } from './validate';

export const model = defineModel<OpenParams, keyof typeof measures, keyof typeof card.figures>({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'totalJobs', 'totalThroughput', 'maxArrivalRate', 'bottleneckUtilization'],
  figures: { fig1: diagramFigure(['traffic', 'stations', 'classes']) },
  presets,
  text,
  validate,
  instability,
  solve: (params) => solve(params),
});
