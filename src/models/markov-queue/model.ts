import { defineModel } from '../../framework';
import { lazy } from '../../math/memo';
import { card } from './card';
import { chain } from './figures/chain';
import { distribution } from './figures/distribution';
import { load } from './figures/load';
import { tail } from './figures/tail';
import { transient } from './figures/transient';
import { measures } from './measures';
import {
  instability,
  kendallName,
  parameters,
  presets,
  type QueueParams,
  queueOf,
  sliders,
  validate,
} from './parameters';
import { simulator } from './simulator';
import { means } from './solver/means';
import { waitingTail } from './solver/waiting-tail';
import { text } from './text';

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['meanResponseTime', 'meanWaitingTime', 'meanJobs', 'waitProbability', 'utilization'],
  figures: { load, distribution, tail, chain, transient },
  presets,
  text,
  describe: kendallName,
  sliders,
  validate,
  instability,
  solve(params: QueueParams) {
    const queue = queueOf(params);
    const mean = lazy(() => means(queue));
    return {
      meanResponseTime: () => mean().meanResponseTime,
      meanWaitingTime: () => mean().meanWaitingTime,
      meanJobs: () => mean().meanJobs,
      meanQueue: () => mean().meanQueue,
      waitProbability: () => mean().waitProbability,
      blockingProbability: () => mean().blockingProbability,
      abandonProbability: () => mean().abandonProbability,
      utilization: () => mean().utilization,
      throughput: () => mean().throughput,
      waitingTimeTail: () => waitingTail(queue)(params.deadline),
    };
  },
  simulator,
});
