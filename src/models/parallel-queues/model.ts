import { defineModel } from '../../framework';
import { lazy } from '../../math/memo';
import { card } from './card';
import { jockeying } from './figures/jockeying';
import { fig2 } from './figures/waste';
import { measures } from './measures';
import { describe, instability, type ParallelParams, parameters, presets, sliders } from './parameters';
import { simulator } from './simulator';
import { performanceOf } from './solver';
import { pooledResponseTime, separateResponseTime } from './solver/limits';
import { text } from './text';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'wasteProbability', 'meanJobs', 'movesPerCustomer', 'pooledResponseTime'],
  figures: { fig2, jockeying },
  presets,
  text,
  describe,
  sliders,
  instability,
  solve(params: ParallelParams, work) {
    const steady = lazy(() => performanceOf(params, work));
    return {
      meanResponseTime: () => steady().meanResponseTime,
      wasteProbability: () => steady().wasteProbability,
      meanJobs: () => steady().meanJobs,
      movesPerCustomer: () => steady().movesPerCustomer,
      separateResponseTime: () => separateResponseTime(params),
      pooledResponseTime: () => pooledResponseTime(params),
    };
  },
  simulator,
});
