import type { ChartPanel, Figure, Series } from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { COUNTED_SEPARATION, pairOf, type WarpParams } from '../parameters';
import { leadProbability, requireSteadyLead, separation } from '../solver';
import { EVERY_PARAMETER, onlyTwo } from './shared';

/** Each tail is drawn until it has fallen by this factor. */
const FALL = 200;
const MAX_BARS_PER_SIDE = 75;

function reach(rootLessOne: number): number {
  return roundUp(Math.max(Math.log(FALL) / Math.log1p(rootLessOne), 10));
}

export const distribution: Figure<WarpParams> = {
  title: 'Stationary distribution of the lead of process 1',
  notice:
    'The most probable lead is 0, where every rollback ends. Each side of the distribution is geometric, and it ' +
    'falls more steeply when the lagging process sends more often.',
  uses: EVERY_PARAMETER,
  draw(params) {
    requireSteadyLead(params);
    const steady = separation(pairOf(params));
    const [left, right] = [reach(steady.y), reach(steady.x)];
    const widest = Math.max(left, right);
    const simulated = { measure: 'leadProbabilities', set: { processes: 2 }, against: { offset: COUNTED_SEPARATION } };

    const part = (name: string, x: number[], tone: number): Series => ({
      name,
      x,
      y: x.map((k) => leadProbability(steady, k)),
      style: widest <= MAX_BARS_PER_SIDE ? 'bars' : x.length > 1 ? 'area' : 'points',
      tone,
      ...(widest <= COUNTED_SEPARATION && simulated),
    });
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'lead', label: 'Lead of process 1 in steps, k', integer: true, range: [-left - 0.5, right + 0.5] },
      y: { id: 'probability', label: 'Probability', range: [0, roundUp(1.05 * steady.p0)] },
      series: [
        part('Process 1 ahead', wholeNumbers(1, right, 2 * MAX_BARS_PER_SIDE), 0),
        part('Process 2 ahead', wholeNumbers(-left, -1, 2 * MAX_BARS_PER_SIDE), 1),
        part('Level', [0], 2),
      ],
    };
    return { panels: [panel], ...onlyTwo(params) };
  },
};
