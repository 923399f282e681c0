import {
  type ChartPanel,
  type Figure,
  heightAt,
  joinNotes,
  operatingPoint,
  partOf,
  Refusal,
  requireStable,
  resultOr,
} from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { QueueParams } from '../parameters';
import { hasWaiting, queueOf } from '../queue';
import { responseTail } from '../solver/response-tail';
import { waitingTail } from '../solver/waiting-tail';
import { instability } from '../validation';
import { MAX_SQUEEZE, SYSTEM } from './shared';

/** A time axis ends about where its tail has fallen by this factor. */
const FALL = 1e-4;

const WORDS = { waitingTimeTail: 'P(time in queue > t)', responseTimeTail: 'P(time in system > t)' };

export const tail: Figure<QueueParams> = {
  title: 'Tail probabilities of the time in queue and the time in system',
  notice:
    'In M/M/c, $P(T_q > t)$ is a straight line on this log axis: it starts at the probability of waiting, and decays ' +
    'at the rate $c\\mu - \\lambda$. The time in system $T$ adds a service time to $T_q$. Each quantile is the time at ' +
    'which its tail crosses $1 - q$, or 0 if the tail starts below that.',
  uses: [...SYSTEM, 'deadline', 'quantile'],
  measures: ['waitingTimeTail', 'responseTimeTail', 'waitingTimeQuantile', 'responseTimeQuantile', 'waitProbability'],
  draw(params, drawing) {
    requireStable(instability(params));
    const queue = queueOf(params);
    const { deadline, quantile } = params;

    // With many servers a wait is far shorter than a service, so each tail has its own time axis.
    const panel = (measure: keyof typeof WORDS, tailAt: (t: number) => number, tone: number): ChartPanel => {
      const start = tailAt(0);
      let end = 1 / ((hasWaiting(queue) ? queue.c : 1) * queue.mu * Math.max(...queue.speeds) + queue.theta);
      while (tailAt(end) > FALL * start) end *= 1.5;
      end = roundUp(deadline < MAX_SQUEEZE * end ? Math.max(end, deadline) : end);
      const grid = linspace(0, end, drawing.coarse ? 25 : 121);
      const x = deadline <= end ? including(grid, deadline) : grid;
      // One steady state serves every t. A tail of 0 cannot be drawn on the log axis.
      const series = drawing
        .using({
          solve: (at) => ({ [measure]: () => tailAt(at.deadline) || null }),
          work: partOf(drawing, (1 - tone) / 2, 1 / 2),
        })
        .curves({ against: { path: 'deadline' }, x }, [{ name: WORDS[measure], measure, tone }]);
      const here = heightAt(series[0], deadline);
      const lowest = Math.min(FALL * start, Math.max(here ?? 1, 1e-12 * start));
      const floor = 10 ** Math.max(Math.floor(Math.log10(lowest)), -300);
      return {
        kind: 'chart',
        x: { id: 'deadline', label: 'Time t', dimension: 'time', range: [0, end] },
        y: { id: measure, label: WORDS[measure], log: true, range: [floor, 1] },
        series,
        marks: operatingPoint(deadline, here),
        rules: 1 - quantile > floor ? [{ axis: 'y', at: 1 - quantile, label: '1 − q' }] : [],
      };
    };

    const wait = waitingTail(queue);
    const waits = wait(0) > 0;
    const queued = waits ? [panel('waitingTimeTail', wait, 1)] : [];
    // The time in system is the harder to solve, and its refusal should not hide the time in queue.
    const stay = resultOr(Refusal, () => panel('responseTimeTail', responseTail(queue), 0));
    if (stay instanceof Refusal && !waits) throw stay;
    if (stay instanceof Refusal) return { panels: queued, note: `The time in system is not drawn. ${stay.message}` };
    const panels = [...queued, stay];
    const why = hasWaiting(queue)
      ? 'The probability of waiting is too small for double precision.'
      : 'Nobody waits in this system: every admitted customer finds a free server.';
    return { panels, ...joinNotes(!waits && why) };
  },
};
