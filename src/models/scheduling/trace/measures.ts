import type { Measure, MeasureValue, Solution } from '#framework';
import { hasTrace, jobNames, POLICIES, type Policy, type SchedulingParams } from '../parameters';
import { type Schedule, scheduleOf } from './schedule';

/** Under random order a schedule depends on the seed, so only the timeline shows one. */
export const CERTAIN_POLICIES = (Object.keys(POLICIES) as Policy[]).filter((policy) => policy !== 'random');

const names = CERTAIN_POLICIES.map((policy) => POLICIES[policy].name);

const OF_TRACE = {
  dimension: 'time',
  relevant: hasTrace,
  evenIfUnstable: true,
  absent: 'depends on the seed',
} as const;
const BY_JOB = { ...OF_TRACE, along: ['jobs'] };
const BY_POLICY = { ...OF_TRACE, indexed: () => ({ indices: ['Policy'], names }) };

export const traceMeasures = {
  traceResponseTime: {
    label: 'Trace: mean time in system',
    definition: 'The mean of finish minus arrival over the traced jobs, also called their average turnaround time.',
    ...OF_TRACE,
  },
  traceWaitingTime: {
    label: 'Trace: mean time in queue',
    definition: 'The mean of time in system minus size over the traced jobs, also called their average waiting time.',
    ...OF_TRACE,
  },
  traceEnd: {
    label: 'Trace: last finish',
    definition:
      'The time at which the last of the traced jobs finishes, or the makespan. It is the same under every policy.',
    ...OF_TRACE,
  },
  jobStart: { label: 'Trace: start', definition: 'The time at which each traced job first gets service.', ...BY_JOB },
  jobFinish: { label: 'Trace: finish', definition: 'The completion time of each traced job.', ...BY_JOB },
  policyResponseTime: {
    label: 'Trace: mean time in system by policy',
    definition: 'The traced jobs’ mean time in system under each policy but random order.',
    ...BY_POLICY,
  },
  policyWaitingTime: {
    label: 'Trace: mean time in queue by policy',
    definition: 'The traced jobs’ mean time in queue under each policy but random order.',
    ...BY_POLICY,
  },
  policyFinish: {
    label: 'Trace: finishes by policy',
    definition: 'The time at which each traced job finishes, under each policy but random order.',
    ...OF_TRACE,
    indexed: ({ jobs }) => ({ indices: ['Policy', 'Job'], names, columns: jobNames(jobs) }),
  },
} satisfies Record<string, Measure<SchedulingParams>>;

export function solveTrace({ policy, jobs }: SchedulingParams): Solution<keyof typeof traceMeasures> {
  type Read = (schedule: Schedule) => MeasureValue;
  const under = (chosen: Policy, read: Read) => () =>
    jobs.length === 0 || chosen === 'random' ? null : read(scheduleOf(chosen, jobs));
  const underEach = (read: Read) => () =>
    jobs.length === 0 ? null : CERTAIN_POLICIES.map((each) => under(each, read)());
  return {
    traceResponseTime: under(policy, ({ meanResponse }) => meanResponse),
    traceWaitingTime: under(policy, ({ meanWait }) => meanWait),
    traceEnd: under('fcfs', ({ finishes }) => Math.max(...finishes)),
    jobStart: under(policy, ({ starts }) => starts),
    jobFinish: under(policy, ({ finishes }) => finishes),
    policyResponseTime: underEach(({ meanResponse }) => meanResponse),
    policyWaitingTime: underEach(({ meanWait }) => meanWait),
    policyFinish: underEach(({ finishes }) => finishes),
  };
}
