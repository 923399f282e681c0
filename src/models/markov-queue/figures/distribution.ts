import { brief, type ChartPanel, type Figure, highestOf, operatingPoint, requireStable, type Series } from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { COUNTED_STATES } from '#simulation/station/totals';
import type { QueueParams } from '../parameters';
import { queueOf } from '../queue';
import { stateAtTail, stateProbability, stationary } from '../solver/birth-death';
import { means } from '../solver/means';
import { instability } from '../validation';
import { SYSTEM } from './shared';

const MAX_BARS = 120;
const LEFT_OUT = 1e-3;

export const distribution: Figure<QueueParams> = {
  title: 'Stationary distribution of the number in system',
  notice:
    'The mean is only part of the picture. Once every server of M/M/c is busy, each further state is $\\rho$ times as ' +
    'likely as the one before, so long queues are common when the utilization is near 1.',
  uses: [...SYSTEM, 'jobs'],
  measures: ['meanJobs', 'meanQueue', 'meanResponseTime', 'meanWaitingTime', 'emptyProbability', 'jobsTail'],
  draw(params) {
    requireStable(instability(params));
    const queue = queueOf(params);
    const steady = stationary(queue);
    const [low, high] = [1 - LEFT_OUT / 100, LEFT_OUT].map((tail) => stateAtTail(queue, steady, tail));
    const from = high > MAX_BARS && low > high / 2 ? low : 0;
    const to = Math.min(from + Math.ceil(roundUp(Math.max(high - from, 10))), queue.top);
    const states = wholeNumbers(from, to, 2 * MAX_BARS);
    const asBars = states.length <= MAX_BARS + 1;

    const part = (name: string, x: number[], tone: number): Series => ({
      name,
      x,
      y: x.map((n) => stateProbability(queue, steady, n)),
      style: asBars ? 'bars' : 'area',
      tone,
      ...(to < COUNTED_STATES && { measure: 'stateProbabilities', against: { offset: 0 } }),
    });
    const split = states.findIndex((n) => n > queue.c);
    const [served, queued] = split < 0 ? [states, []] : [states.slice(0, split), states.slice(split)];
    // Two areas must share a point, or a gap opens between them.
    if (!asBars && split > 0) served.push(states[split]);
    const series = [part('Nobody waits', served, 0), part('Some wait', queued, 1)].filter(({ x }) => x.length > 0);

    const { jobs } = params;
    const { meanJobs } = means(queue);
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'jobs', label: 'Number in system n', integer: true, range: [from - 0.5, to + 0.5] },
      y: { id: 'probability', label: 'Probability Pₙ', range: [0, Math.min(roundUp(1.05 * highestOf(...series)), 1)] },
      series,
      marks: jobs >= from && jobs <= to ? operatingPoint(jobs, stateProbability(queue, steady, jobs)) : [],
      rules: [{ axis: 'x', at: meanJobs, label: `L = ${brief(meanJobs)}` }],
    };
    return { panels: [panel] };
  },
};
