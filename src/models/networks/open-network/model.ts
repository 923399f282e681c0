import { defineModel } from '#framework';
import { leadToMixed } from '../shared/conversions';
import { sharedByNetworks } from '../shared/model';
import { needsDecomposition } from '../shared/solver';
import { card } from './card';
import { figures } from './figures';
import { measures, row } from './measures';
import { paperWorking } from './paper-working';
import { type OpenParams, parameters } from './parameters';
import { presets } from './presets';
import { text } from './text';

export const model = defineModel<OpenParams, keyof typeof measures, keyof typeof card.figures>({
  ...sharedByNetworks,
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'totalJobs', 'totalThroughput', 'maxArrivalRate', 'bottleneckUtilization'],
  row,
  figures,
  paperWorking,
  presets,
  text,
  addedIds: ['method', 'stationArrivalScv', 'stationServiceScv', 'stationDepartureScv'],
  offer: (params) =>
    needsDecomposition(params) ? { label: 'Approximate by decomposition', params: { method: 'decomposition' } } : null,
  related: (params) => leadToMixed(params, 'closed'),
});
