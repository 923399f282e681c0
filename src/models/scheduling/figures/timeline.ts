import { brief, type ChoiceParameter, type Figure } from '#framework';
import { timelinePanel } from '#framework/timeline';
import { seededRandom } from '#simulation/random';
import { type Job, newJob } from '#simulation/station/job';
import { shortened } from '#text/shorten';
import { hasTrace, jobNames, POLICIES, POLICY_CHOICES, type Policy, type SchedulingParams } from '../parameters';
import { shownJobs } from '../trace/jobs';
import { scheduleOf } from '../trace/schedule';
import { scheduleTable } from '../trace/table';
import { TIES } from '../trace/working';

const compared = (label: string, policy: string): ChoiceParameter => ({
  kind: 'choice',
  label,
  choices: { ...POLICY_CHOICES, none: 'None' },
  default: policy,
});

export const timeline: Figure<SchedulingParams> = {
  title: 'The same jobs under each policy',
  notice:
    'In this Gantt chart each lane shows what the server does under one policy, and a line marks each arrival. Jobs that are served ' +
    'together divide the lane’s height. All lanes end at the same time, because every policy is work-conserving, but the jobs depart at different times. ' +
    TIES,
  uses: ['policy', 'jobs', 'meanService', 'sizes'],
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
      relevant: (params) => !hasTrace(params),
    },
  },
  draw(params, { options, seed }) {
    const jobs = shownJobs(params, { options, seed });
    const chosen = [params.policy, options.second, options.third, options.fourth].filter((policy) => policy !== 'none');
    const lanes = [...new Set(chosen as Policy[])].map((policy) => {
      const trace = scheduleOf(policy, jobs, seededRandom(seed, 1));
      return { policy, label: `${POLICIES[policy].name}: ${brief(trace.meanResponse, 3)}`, trace };
    });
    const names = jobNames(jobs).map((name) => shortened(name, 12));
    const chart = timelinePanel({
      jobs: jobs.map(({ arrival, size }, id) => newJob(id, arrival, size)),
      lanes,
      nameOf: ({ id, size }: Job): string => `${names[id]}, size ${brief(size, 3)}`,
      labelOf: (id) => names[id],
      title: hasTrace(params) ? 'Policy: mean time in system' : 'Each policy, with the five jobs’ mean time in system',
    });
    if (!hasTrace(params))
      return { panels: [chart], note: 'The measures under the chart describe the steady state, not these five jobs.' };
    return {
      panels: [chart, scheduleTable(jobs, lanes)],
      note: `The measures under the chart are those of these jobs under ${POLICIES[params.policy].name}. The arrival rate and the distribution of service times play no part.`,
    };
  },
};
