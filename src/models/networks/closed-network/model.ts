import { defineModel } from '#framework';
import { leadToMixed } from '../shared/conversions';
import { sharedByNetworks } from '../shared/model';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { paperWorking } from './paper-working';
import { type ClosedParams, parameters, sliders } from './parameters';
import { presets } from './presets';
import { text } from './text';

export const model = defineModel<ClosedParams, keyof typeof measures, keyof typeof card.figures>({
  ...sharedByNetworks,
  card,
  parameters,
  measures,
  keyMeasures: ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization', 'memoryUsed'],
  row,
  figures,
  paperWorking,
  presets,
  text,
  sliders,
  related: (params) => leadToMixed(params, 'open'),
});
