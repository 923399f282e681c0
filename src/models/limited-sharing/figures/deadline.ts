import {
  brief,
  type ChartPanel,
  type Figure,
  heightAt,
  highestOf,
  joinNotes,
  operatingPoint,
  percent,
  requireStable,
} from '#framework';
import { roundUp } from '#math/round';
import { type SharingParams, TRAFFIC } from '../parameters';
import { maxThreads } from '../solver/chain/limits';
import { sweepOf } from '../solver/chain/means';
import { lateProbability, tailSeconds } from '../solver/response/response-time';
import { threadsForQuantile } from '../solver/sizing/search';
import { trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { drawSearch, threadsInWords } from './search';
import { threadsAxis, threadsUpTo } from './threads-axis';

/** These numbers of threads outline the whole curve, so they are solved first. */
const SPANNING = [2, 4, 8, 13, 20];

export const deadline: Figure<SharingParams> = {
  title: 'The smallest number of threads that meets a deadline',
  notice:
    'More threads shorten the time in queue, but slow the requests in service. With highly variable service ' +
    'times, the first effect wins for a short deadline and the second for a long one. So more threads are not ' +
    'always safer.',
  uses: [...TRAFFIC, 'threads', 'deadline', 'quantile'],
  measures: ['threadsForQuantile', 'responseTimeTail', 'responseTimeQuantile', 'meanResponseTime', 'load'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { threads, quantile } = params;
    const { levels } = sweepOf(trafficOf(params));
    const [x, late] = [params.deadline / params.meanService, 1 - quantile];
    const most = maxThreads(levels.traffic);
    const goal = `${percent(quantile, 10)} of the requests within ${brief(params.deadline)}`;
    return drawSearch(threads, drawing, {
      search: (work, seconds) => threadsForQuantile(levels, x, late, work, seconds),
      measure: 'responseTimeTail',
      points: (last, needed) => ({
        wanted: [1, ...needed, ...SPANNING, ...(drawing.coarse ? [] : threadsUpTo(last))],
        needed: [1, ...needed],
        seconds: (m) => (m > most ? Number.POSITIVE_INFINITY : tailSeconds(levels.traffic, m, x)),
        // These values are cached for the search too.
        solve: (at, work) => ({ responseTimeTail: () => lateProbability(levels, at.threads, x, work) }),
      }),
      draw(tails, last, least) {
        const panel: ChartPanel = {
          kind: 'chart',
          x: threadsAxis(last),
          y: {
            id: 'responseTimeTail',
            label: 'Response-time tail P(RT > x)',
            range: [0, Math.min(roundUp(1.1 * Math.max(late, highestOf(tails))), 1)],
          },
          series: [tails],
          marks: operatingPoint(threads, heightAt(tails, threads)),
          rules: [{ axis: 'y', at: late, label: `allowed ${brief(late)}` }],
        };
        const finding =
          least !== undefined &&
          (least === null
            ? `No number of threads finishes ${goal}.`
            : `It takes ${threadsInWords(least)} to finish ${goal}.`);
        return { panels: [panel], ...joinNotes(finding) };
      },
    });
  },
};
