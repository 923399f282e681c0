import { clamp, sum } from '#math/grid';
import type { Simulator } from '#simulation/simulator';
import type { ClockedParams } from '../parameters';
import { ClockedRun, type ClockedSnapshot, type ClockedTotals } from './run';

export const simulator: Simulator<ClockedParams, ClockedTotals, ClockedSnapshot> = {
  start: (params, random) => new ClockedRun(params, random),
  estimate(totals) {
    const { moved, rejected, rejections } = totals;
    const cv = (waited: number, squares: number): number => Math.sqrt(Math.max((squares * moved) / waited ** 2 - 1, 0));
    const [prequeue, queueing] = [totals.fifoWaited / moved, totals.queued / totals.served];
    const ticks = sum(totals.ticksInState);
    return {
      meanTotalDelay: prequeue + queueing,
      meanPrequeueDelay: prequeue,
      meanQueueingDelay: queueing,
      firstRejection: rejected / moved,
      repeatRejection: 1 - rejected / rejections,
      fifoTail: totals.fifoLate / moved,
      randomTail: totals.randomLate / moved,
      fifoCv: cv(totals.fifoWaited, totals.fifoSquares),
      randomCv: cv(totals.randomWaited, totals.randomSquares),
      stateDistribution: Array.from(totals.ticksInState.subarray(0, -1), (count) => count / ticks),
    };
  },
  paths: () => ['Primary system X', 'Secondary queue Y'],
  // A period takes two seconds, unless arrivals would then be a blur, or too far apart to wait for.
  pace: ({ lambda, period }) => clamp(period / 2, 0.1 / lambda, 20 / lambda),
};
