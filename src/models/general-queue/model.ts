import { defineModel } from '#framework';
import { card } from './card';
import { approximations } from './figures/approximations';
import { load } from './figures/load';
import { tail } from './figures/tail';
import { variability } from './figures/variability';
import { fromSample } from './from-sample';
import { measures, row } from './measures';
import { parameters } from './parameters';
import { presets } from './presets';
import { kendallName } from './queue';
import { simulator } from './simulator';
import { solve } from './solver';
import { text } from './text';
import { instability, sliders, validate } from './validation';
import { working } from './working';
import { workload } from './workload';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'],
  row,
  addedIds: [
    'arrivals',
    'capacity',
    'batch',
    'setup',
    'vacation',
    'outages',
    'deadline',
    'quantile',
    'waitProbability',
    'waitingTimeTail',
    'waitingTimeQuantile',
    'emptyProbability',
    'busyPeriod',
    'blockingProbability',
    'throughput',
    'availability',
    'effectiveService',
    'effectiveDeviation',
    'effectiveScv',
    'allenCunneenWait',
    'sakasegawaWait',
    'kingmanBound',
  ],
  figures: { load, variability, tail, approximations },
  working,
  presets,
  text,
  describe: kendallName,
  sliders,
  validate,
  instability,
  solve,
  simulator,
  workload,
  fromSample,
});
