import { defineModel } from '../../framework';
import { lazy } from '../../math/memo';
import { card } from './card';
import { load, variability } from './figures';
import { fromSample } from './from-sample';
import { measures } from './measures';
import { type GeneralParams, instability, kendallName, loadOf, parameters, presets, sliders } from './parameters';
import { simulator } from './simulator';
import { meanWait } from './solver';
import { text } from './text';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'],
  figures: { load, variability },
  presets,
  text,
  describe: kendallName,
  sliders,
  instability,
  solve(params: GeneralParams) {
    const { lambda, meanService } = params;
    const wait = lazy(() => meanWait(params));
    return {
      meanWaitingTime: wait,
      meanResponseTime: () => wait() + meanService,
      meanJobs: () => lambda * (wait() + meanService),
      meanQueue: () => lambda * wait(),
      utilization: () => loadOf(params),
    };
  },
  simulator,
  fromSample,
});
