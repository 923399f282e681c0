import { defineModel } from '../../framework';
import { lazy } from '../../math/memo';
import { card } from './card';
import { fig2 } from './figures/chain';
import { load } from './figures/load';
import { power } from './figures/power';
import { speedup } from './figures/speedup';
import { switching } from './figures/switching';
import { fig1 } from './figures/system';
import { table1, table2 } from './figures/tables';
import { measures } from './measures';
import { describe, parameters, presets, sliders, type TwoPhaseParams } from './parameters';
import { simulator } from './simulator';
import { peakOfPower, performanceOf, speedupBound } from './solver/performance';
import { instability, loadLimit } from './solver/stability';
import { text } from './text';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'meanJobs', 'emptyProbability', 'power', 'speedup'],
  figures: { load, switching, power, speedup, fig1, fig2, table1, table2 },
  presets,
  text,
  describe,
  sliders,
  instability,
  solve(params: TwoPhaseParams, work) {
    const steady = lazy(() => performanceOf(params, work));
    const peak = lazy(() => peakOfPower(params, work));
    return {
      meanResponseTime: () => steady().meanResponseTime,
      meanJobs: () => steady().meanJobs,
      meanBatchQueue: () => steady().meanBatchQueue,
      meanIndividualQueue: () => steady().meanIndividualQueue,
      emptyProbability: () => steady().emptyProbability,
      power: () => steady().power,
      speedup: () => steady().speedup,
      speedupBound: () => speedupBound(params),
      loadLimit: () => (loadLimit(params) === Infinity ? null : loadLimit(params)),
      optimalLoad: () => peak()?.load ?? null,
      optimalJobs: () => peak()?.meanJobs ?? null,
      optimalPower: () => peak()?.power ?? null,
    };
  },
  simulator,
});
