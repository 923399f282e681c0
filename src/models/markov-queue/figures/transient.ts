import {
  brief,
  type ChartPanel,
  type Figure,
  heightAt,
  highestOf,
  operatingPoint,
  rangeUpTo,
  type Solution,
} from '#framework';
import { clamp, including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { STANDARD } from '../measures';
import type { QueueParams } from '../parameters';
import { endOfTables, hasNoContention, mostAtStart, type Queue, queueOf } from '../queue';
import { fastestRates } from '../solver/birth-death';
import { means } from '../solver/means';
import { Transient } from '../solver/transient';
import { instability } from '../validation';
import { MAX_SQUEEZE, SYSTEM } from './shared';

/** The mean has settled once its distance from the limit is this fraction of the limit, or of a tenth of the start. */
const SETTLED = 0.01;

/** How many transitions are drawn, unless the chain settles sooner. A large system needs more of them to fill up. */
const MOVES = { runningAway: 400, settling: 5000, most: 20_000 };

/** The latest time that is drawn. */
function horizon(queue: Queue, initial: number, steady: number | null): number {
  const usual = Math.max(initial, Math.ceil(steady ?? queue.c), endOfTables(queue));
  const { birth, death } = fastestRates(queue, Math.min(usual, mostAtStart(queue)));
  const rate = birth + death;
  const least = steady === null ? MOVES.runningAway : MOVES.settling;
  return roundUp(clamp(7.5 / queue.mu, least / rate, MOVES.most / rate));
}

export const transient: Figure<QueueParams> = {
  title: 'The transient approach to the steady state',
  notice:
    'The other figures describe the steady state, and this one shows how long it takes to get there. Starting empty, ' +
    'M/M/1 at a utilization of 0.95 needs over a thousand mean service times to come within 5% of $L$. If ' +
    '$\\lambda > c\\mu$, the mean number in M/M/c eventually grows at the rate $\\lambda - c\\mu$.',
  uses: [...SYSTEM, 'initial', 'time'],
  measures: ['meanJobsAtTime', ...STANDARD],
  draw(params, drawing) {
    const { initial, time } = params;
    const queue = queueOf(params);
    const steady = instability(params) ? null : means(queue).meanJobs;
    const latest = horizon(queue, initial, steady);
    const path = new Transient(queue, initial, MAX_SQUEEZE * latest);
    const size = Math.max(steady ?? 0, initial);
    const settling =
      steady === null ? latest : path.timeToReach(steady, SETTLED * Math.max(steady, initial / 10), latest);
    const inView = time < Math.min(MAX_SQUEEZE * settling, 2 * latest);
    const end = roundUp(inView ? Math.max(settling, time) : settling);

    // Crowded at the start, where the mean moves fastest.
    const grid = linspace(0, 1, drawing.coarse ? 30 : 100).map((fraction) => end * fraction * fraction);
    const x = time <= end ? including(grid, time) : grid;
    // One uniformized chain serves every time, unless there is a closed form.
    const solve = (at: QueueParams): Solution => ({ meanJobsAtTime: () => path.meanAt(at.time) });
    const [mean] = drawing
      .using(hasNoContention(queue) ? {} : { solve })
      .curves({ against: { path: 'time' }, x }, [{ name: 'Mean number in system', measure: 'meanJobsAtTime' }]);
    const [reached, highest] = [mean.y.findLast((y) => y !== null) as number, highestOf(mean)];
    const levelInView = steady !== null && highest > steady / 5;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'time', label: 'Time since the start τ', dimension: 'time', range: [0, end] },
      y: {
        id: 'meanJobs',
        label: 'Mean number in system',
        range: rangeUpTo(1.1 * Math.max(levelInView ? steady : 0, highest)),
      },
      series: [mean],
      marks: operatingPoint(time, heightAt(mean, time)),
      rules: levelInView ? [{ axis: 'y', at: steady, label: 'steady state' }] : [],
    };
    if (steady === null)
      return {
        panels: [panel],
        note: `${queue.hasTables ? 'Customers join a long queue' : 'Customers arrive'} at least as fast as they can be served, so there is no steady state.`,
      };
    if (Math.abs(reached - steady) < 0.05 * size) return { panels: [panel] };
    const note = `Where the curve ends the mean is ${brief(reached)}, still on its way to ${brief(steady)}.`;
    return { panels: [panel], note };
  },
};
