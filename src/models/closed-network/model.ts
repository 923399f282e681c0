import { defineModel } from '../core';
import { diagramFigure } from '../networks/diagram-figure';
import { card } from './card';
import { measures } from './measures';
import { type ClosedParams, parameters } from './parameters';
import { presets } from './presets';
import { solve } from './solve';
import { text } from './text';
import { validate } from './validate';

export const model = defineModel<ClosedParams, keyof typeof measures, keyof typeof card.figures>({
  card,
  parameters,
  measures,
  keyMeasures: ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization', 'memoryUsed'],
  figures: { fig2: diagramFigure(['stations', 'classes', 'method']) },
  presets,
  text,
  validate,
  solve,
});
