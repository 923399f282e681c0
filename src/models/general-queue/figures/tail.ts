import {
  type ChartPanel,
  type Figure,
  heightAt,
  joinNotes,
  operatingPoint,
  Refusal,
  requireStable,
  type Series,
} from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { GeneralParams } from '../parameters';
import { isExponential, queueOf, typicalWait } from '../queue';
import { hasShapes, hasTail } from '../solver/method';
import { waitingTail } from '../solver/tail';
import { instability } from '../validation';
import { byMoments, SIMULATED, SYSTEM } from './shared';

/** The time axis ends about where the tail has fallen by this factor. */
const FALL = 1e-3;
/** A deadline further out than this many times that end is left off the chart. */
const MAX_SQUEEZE = 5;

const measure = 'waitingTimeTail';
const against = { path: 'deadline' };
const NAME = 'P(time in queue > t)';
const BY_GAMMA =
  'A mean and an SCV do not determine the tail, so such a time is taken to be gamma. Choose its distribution for an exact answer.';

function chartOf({ deadline, quantile }: GeneralParams, series: Series[], end: number, lowest: number): ChartPanel {
  const here = heightAt(series[0], deadline);
  const floor = 10 ** Math.max(Math.floor(Math.log10(Math.min(lowest, Math.max(here ?? 1, 1e-9 * lowest)))), -300);
  return {
    kind: 'chart',
    x: { id: 'deadline', label: 'Time t', dimension: 'time', range: [0, end] },
    y: { id: measure, label: NAME, log: true, range: [floor, 1] },
    series,
    marks: operatingPoint(deadline, here),
    rules: 1 - quantile > floor ? [{ axis: 'y', at: 1 - quantile, label: '1 − q' }] : [],
  };
}

export const tail: Figure<GeneralParams> = {
  title: 'The probability of waiting longer than a time t',
  notice:
    'In G/M/c this is a straight line on the log axis. A heavy-tailed service time, such as a lognormal one, makes it ' +
    'fall ever more slowly. The quantile is the time at which the curve crosses $1 - q$, or 0 if it starts below that.',
  uses: [...SYSTEM, 'deadline', 'quantile'],
  measures: [measure, 'waitingTimeQuantile', 'waitProbability', 'meanWaitingTime', 'utilization'],
  draw(params, drawing) {
    requireStable(instability(params));
    const queue = queueOf(params);
    const { deadline } = params;
    if (!hasTail(queue)) {
      const end = roundUp(4 * typicalWait(queue));
      const simulated = {
        name: 'Simulated',
        measure,
        x: linspace(0, end, 9),
        style: 'dots',
        simulatedOnly: true,
      } as const;
      return { panels: [chartOf(params, drawing.curves({ against }, [simulated]), end, FALL)], note: SIMULATED };
    }

    const tailAt = waitingTail(queue);
    const lowest = FALL * tailAt(0);
    if (!(lowest > 0))
      throw new Refusal(
        'unsupported',
        'Nobody waits in this system, or too few for double precision, so there is no tail to draw.',
      );
    let end = typicalWait(queue);
    while (tailAt(end, lowest) > lowest) end *= 1.5;
    while (tailAt(end / 1.5, lowest) < lowest) end /= 1.5;
    end = roundUp(deadline < MAX_SQUEEZE * end ? Math.max(end, deadline) : end);
    const grid = linspace(0, end, drawing.coarse ? 17 : 81);
    const x = deadline <= end ? including(grid, deadline) : grid;
    // One solution serves every t. A tail of 0 cannot be drawn on the log axis.
    const along = (of: typeof tailAt) =>
      drawing.using({ solve: (at) => ({ [measure]: () => of(at.deadline) || null }) });
    const name = hasShapes(queue) ? 'This queue' : 'With gamma times (approximate)';
    const series = along(tailAt).curves({ against, measure, x }, [{ name }]);
    const exponential = queueOf({ ...params, service: undefined, serviceScv: 1 });
    if (!isExponential(queue.service) && hasTail(exponential)) {
      const compared = { name: 'Exponential service', set: { serviceScv: 1, ...byMoments(params) }, reference: true };
      series.push(...along(waitingTail(exponential)).curves({ against, measure, x }, [compared]));
    }
    return { panels: [chartOf(params, series, end, lowest)], ...joinNotes(!hasShapes(queue) && BY_GAMMA) };
  },
};
