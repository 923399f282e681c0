import { brief, type Figure } from '#framework';
import { jobLetter, timelinePanel } from '#framework/timeline';
import { seededRandom } from '#simulation/random';
import { newJob } from '#simulation/station/job';
import { traceOf } from '#simulation/station/trace';
import { type ContentionParams, METHOD_IDS, METHODS } from './parameters';
import { stationOf } from './simulator';

const REQUESTS = 6;

export const timeline: Figure<ContentionParams> = {
  title: 'The same six requests under each method',
  notice:
    'A lettered line marks each arrival. Requests that use the resource at the same time divide the lane’s height. ' +
    'A blocked request has no bar, and a request that collides occupies the resource in vain. Change the seed to ' +
    'draw other arrivals.',
  uses: ['lambda', 'hold'],
  seeded: true,
  draw({ lambda, hold }, { seed }) {
    const random = seededRandom(seed);
    let arrival = 0;
    const jobs = Array.from({ length: REQUESTS }, (_, id) => {
      if (id > 0) arrival += random.exponential() / lambda;
      return newJob(id, arrival, hold);
    });
    const lanes = METHOD_IDS.map((method) => {
      const trace = traceOf(stationOf(method), jobs);
      return {
        label: `${METHODS[method].name}: ${brief(trace.responses.filter((time) => time !== null).length)}`,
        trace,
      };
    });
    return {
      panels: [
        timelinePanel({
          jobs,
          lanes,
          title: 'The number beside each method counts its successes',
          nameOf: ({ id }) => jobLetter(id),
        }),
      ],
      note: 'The numbers under the chart describe the steady state, not these six requests.',
    };
  },
};
