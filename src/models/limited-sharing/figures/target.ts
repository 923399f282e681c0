import { brief, type Figure, joinNotes, requireStable } from '#framework';
import { roundUp } from '#math/round';
import { type SharingParams, TRAFFIC } from '../parameters';
import { sweepOf } from '../solver/chain/means';
import { approximateThreads } from '../solver/sizing/decay';
import { threadsForTarget } from '../solver/sizing/search';
import { trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { drawSearch, threadsInWords } from './search';
import { approximationFrom, meanPanel, meanPoints } from './threads-axis';

export const target: Figure<SharingParams> = {
  title: 'The smallest number of threads that meets a target for the mean',
  notice:
    'With hyperexponential service times, each thread lowers the mean response time towards its value under ' +
    'processor sharing. A target just above that value takes very many threads, and a target below it cannot be ' +
    'met. With Erlang service times threads raise the mean, so if one thread misses the target, so does every ' +
    'other number.',
  uses: [...TRAFFIC, 'threads', 'target'],
  measures: ['threadsForTarget', 'approxThreadsForTarget', 'meanResponseTime', 'approxResponseTime', 'load'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { meanService: unit, target: bound } = params;
    const sweep = sweepOf(trafficOf(params));
    return drawSearch(params.threads, drawing, {
      search: (work, seconds) => threadsForTarget(sweep, bound / unit, work, seconds),
      measure: 'meanResponseTime',
      points: (last, needed) => meanPoints(sweep, last, needed),
      draw(means, last, least) {
        const panel = meanPanel(params, sweep, means, last);
        const top = panel.y.range?.[1] ?? 0;
        if (bound < 3 * top) panel.y.range = [0, Math.max(top, roundUp(1.05 * bound))];
        const apart = (panel.rules ?? []).filter(({ at }) => Math.abs(at - bound) > top / 20);
        panel.rules = [...apart, { axis: 'y', at: bound, label: `target ${brief(bound)}` }];

        const approximate = approximationFrom(sweep, means);
        const estimate = approximate && approximateThreads(approximate, bound / unit);
        const finding =
          least !== undefined &&
          (least === null
            ? `No number of threads brings the mean response time down to ${brief(bound)}.`
            : `A mean response time of at most ${brief(bound)} takes ${threadsInWords(least)}.`);
        const paper =
          estimate !== undefined &&
          `The paper’s approximation ${estimate === null ? 'finds the target unattainable' : `gives ${estimate}`}.`;
        return { panels: [panel], ...joinNotes(finding, paper) };
      },
    });
  },
};
