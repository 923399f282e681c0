import { samplerOf } from '#distributions/samplers';
import { brief, type ChoiceParameter, type Figure } from '#framework';
import { jobLetter, timelinePanel } from '#framework/timeline';
import { sum } from '#math/grid';
import { seededRandom } from '#simulation/random';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { type Job, newJob } from '#simulation/station/job';
import { Station } from '#simulation/station/station';
import { traceOf } from '#simulation/station/trace';
import { POLICIES, POLICY_CHOICES, type Policy, type SchedulingParams } from '../parameters';

/** Arrival and size, in mean sizes. They are chosen so that the policies differ. */
const EXAMPLE = [
  [0, 2],
  [0.25, 1.25],
  [0.75, 0.25],
  [1.25, 1],
  [2.5, 0.5],
];

/** Sizes from the distribution. Each job comes while those before it still keep the server busy. */
function drawnJobs({ sizes }: SchedulingParams, seed: number): number[][] {
  const random = seededRandom(seed);
  const draw = samplerOf(sizes, random);
  let [arrival, end] = [0, 0];
  return EXAMPLE.map(() => {
    arrival += (end - arrival) * (0.15 + 0.4 * random.uniform());
    const size = draw();
    end += size;
    return [arrival, size];
  });
}

const compared = (label: string, policy: string): ChoiceParameter => ({
  kind: 'choice',
  label,
  choices: { ...POLICY_CHOICES, none: 'None' },
  default: policy,
});

export const timeline: Figure<SchedulingParams> = {
  title: 'The same five jobs under each policy',
  notice:
    'Each lane shows what the server does under one policy, and a lettered line marks each arrival. Jobs that are served ' +
    'together divide the lane’s height. All lanes end at the same time, because every policy is work-conserving, but the jobs depart at different times.',
  uses: ['policy', 'meanService', 'sizes'],
  seeded: true,
  options: {
    second: compared('Second policy', 'fcfs'),
    third: compared('Third', 'ps'),
    fourth: compared('Fourth', 'sjf'),
    jobs: {
      kind: 'choice',
      label: 'Jobs',
      choices: { example: 'A fixed example', drawn: 'A random sample' },
      default: 'example',
    },
  },
  draw(params, { options, seed }) {
    const jobs = (options.jobs === 'drawn' ? drawnJobs(params, seed) : EXAMPLE).map(([arrival, size], id) =>
      newJob(id, arrival * params.meanService, size * params.meanService),
    );
    const chosen = [params.policy, options.second, options.third, options.fourth].filter((policy) => policy !== 'none');
    const lanes = [...new Set(chosen as Policy[])].map((policy) => {
      const trace = traceOf(new Station(DISCIPLINES[policy](seededRandom(seed, 1))), jobs);
      return { label: `${POLICIES[policy].name}: ${brief(sum(trace.responses as number[]) / jobs.length, 3)}`, trace };
    });
    const nameOf = ({ id, size }: Job): string => `${jobLetter(id)}, size ${brief(size, 3)}`;
    return {
      panels: [timelinePanel({ jobs, lanes, nameOf, title: 'Each policy, with the five jobs’ mean time in system' })],
      note: 'The measures under the chart describe the steady state, not these five jobs.',
    };
  },
};
