import { type ChartPanel, type Figure, requireStable } from '../../../framework';
import { including, linspace } from '../../../math/grid';
import { roundUp } from '../../../math/round';
import { hasWaiting, instability, type QueueParams, queueOf } from '../parameters';
import { waitingTail } from '../solver/waiting-tail';
import { SYSTEM } from './shared';

/** The time axis ends about where the tail has fallen by this factor. */
const FALL = 1e-4;

/** The axis reaches the acceptable wait unless that would squeeze the curve by more than this factor. */
const MOST_SQUEEZE = 5;

export const tail: Figure<QueueParams> = {
  title: 'Chance of waiting longer than t',
  notice:
    'In M/M/c the tail is a straight line on this log axis: it starts at the chance of waiting at all, and falls ' +
    'at the spare rate $c\\mu - \\lambda$. A capacity, few sources or abandonment bend it downwards.',
  uses: [...SYSTEM, 'deadline'],
  measures: ['waitingTimeTail', 'waitProbability', 'meanWaitingTime', 'blockingProbability', 'abandonProbability'],
  draw(params, { coarse, progress }) {
    requireStable(instability(params));
    const queue = queueOf(params);
    const { deadline } = params;
    const tailAt = waitingTail(queue);
    const start = tailAt(0);

    let end = 1 / (start > 0 ? queue.c * queue.mu + queue.theta : queue.mu);
    while (tailAt(end) > FALL * start) end *= 1.5;
    end = roundUp(deadline < MOST_SQUEEZE * end ? Math.max(end, deadline) : end);
    const grid = linspace(0, end, coarse ? 25 : 121);
    const x = deadline <= end ? including(grid, deadline) : grid;
    const y = x.map((t, i) => {
      progress(i / x.length);
      return tailAt(t) || null;
    });

    const here = y[x.indexOf(deadline)];
    const lowest = Math.min(FALL * (start || 1), Math.max(here ?? 1, 1e-12 * start));
    const panel: ChartPanel = {
      kind: 'chart',
      x: { label: 'Time t', range: [0, end] },
      y: { label: 'P(wait > t)', log: true, range: [10 ** Math.max(Math.floor(Math.log10(lowest)), -300), 1] },
      series: [{ name: 'P(wait > t)', x, y, source: { measure: 'waitingTimeTail', x: { path: 'deadline' } } }],
      marks: here ? [{ x: deadline, y: here, current: true }] : [],
    };
    if (start > 0) return { panels: [panel] };
    const note = hasWaiting(queue)
      ? 'The chance of waiting is too small for double precision.'
      : 'Nobody waits in this system: every admitted customer finds a free server.';
    return { panels: [panel], note };
  },
};
