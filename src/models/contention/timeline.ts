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
    'A lettered line marks each request. Those that hold the resource together share the lane’s height. A blocked ' +
    'request gets no bar, and a smashed one holds the resource for nothing. Change the seed for other requests.',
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
          title: 'Beside each method: how many of these six succeed',
          nameOf: ({ id }) => jobLetter(id),
        }),
      ],
      note: 'The numbers under the chart are for the long run, and not for these six requests.',
    };
  },
};
