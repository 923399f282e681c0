import { defineModel } from '#framework';
import { sharedByNetworks } from '../shared/model';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { derive, type MixedParams, parameters } from './parameters';
import { presets } from './presets';
import { related } from './related';
import { text } from './text';

export const model = defineModel<MixedParams, keyof typeof measures, keyof typeof card.figures>({
  ...sharedByNetworks,
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'totalThroughput', 'totalJobs', 'bottleneckUtilization'],
  row,
  figures,
  presets,
  text,
  derive,
  related,
});
