import { kendallSymbol, problemsOf, STATED_KINDS, variantsOf } from '#distributions/controls';
import type { Distribution } from '#distributions/distribution';
import { brief, duration, meanTime, type Parameter, type Problem, rate, type SliderRange } from '#framework';
import { singleServerOverload } from '#framework/overload';
import { jobLetter } from '#framework/timeline';
import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { roundUp } from '#math/round';

export const POLICIES = {
  fcfs: { name: 'FCFS', words: 'first come, first served' },
  lcfs: { name: 'LCFS', words: 'last come, first served' },
  random: { name: 'Random', words: 'service in random order' },
  ps: { name: 'PS', words: 'processor sharing' },
  plcfs: { name: 'PLCFS', words: 'preemptive LCFS' },
  sjf: { name: 'SJF', words: 'shortest job first' },
  psjf: { name: 'PSJF', words: 'preemptive SJF' },
  srpt: { name: 'SRPT', words: 'shortest remaining time' },
  las: { name: 'LAS', words: 'least attained service' },
};

export type Policy = keyof typeof POLICIES;

export const POLICY_CHOICES = Object.fromEntries(
  Object.entries(POLICIES).map(([id, { name, words }]) => [id, `${name}: ${words}`]),
);

export const SIZE_KINDS = ['constant', 'exponential', 'erlang', 'hyperexponential', 'pareto', ...STATED_KINDS] as const;

/** One job of a trace. */
export type TracedJob = { name: string; arrival: number; size: number };

const MAX_JOBS = 20;

export type SchedulingParams = {
  lambda: number;
  meanService: number;
  sizes: Distribution<(typeof SIZE_KINDS)[number]>;
  policy: Policy;
  jobSize: number;
  /** The user's own jobs for the timeline, in any order. They have no part in the steady state. */
  jobs: TracedJob[];
};

export function hasTrace({ jobs }: SchedulingParams): boolean {
  return jobs.length > 0;
}

export const parameters: Record<keyof SchedulingParams, Parameter> = {
  policy: {
    kind: 'choice',
    label: 'Policy',
    help: 'The scheduling policy, or queue discipline: how the server chooses which job to work on.',
    choices: POLICY_CHOICES,
    default: 'srpt',
  },
  jobs: {
    kind: 'list',
    label: 'Jobs to trace',
    item: 'Job',
    help: 'Type the jobs of an exercise in any order, or paste them from a spreadsheet, and the timeline shows their schedule.',
    fields: {
      name: { kind: 'text', label: 'Job', default: 'Job' },
      arrival: duration({ label: 'Arrival', min: 0, default: 0, slider: { min: 0, max: 20 } }),
      size: duration({ label: 'Size', default: 1, slider: { min: 0, max: 20 } }),
    },
    limit: MAX_JOBS,
    mayBeEmpty: true,
    compact: true,
    nameAt: jobLetter,
    when: (params) => hasTrace(params as SchedulingParams),
    default: [],
  },
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Jobs arrive in a Poisson process of this rate.',
    default: 0.8,
    slider: { min: 0, max: 1.2 },
  }),
  meanService: meanTime({
    label: 'Mean service time',
    symbol: 'E[S]',
    help: 'A job’s service time, also called its size, is the time that it would need with the server to itself.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  sizes: {
    kind: 'variant',
    label: 'Service times',
    meanAt: 'meanService',
    variants: variantsOf(SIZE_KINDS),
    default: { kind: 'hyperexponential', scv: 4 },
  },
  jobSize: duration({
    label: 'Tagged job’s size',
    symbol: 'x',
    help: 'The service time of the one job whose time in system and slowdown are reported.',
    default: 2,
    slider: { min: 0.02, max: 50, log: true },
  }),
};

export function sliders({ meanService }: SchedulingParams): Record<string, SliderRange> {
  return {
    lambda: { min: 0, max: roundUp(1.1 / meanService) },
    jobSize: { min: meanService / 50, max: 50 * meanService, log: true },
  };
}

export function loadOf({ lambda, meanService }: SchedulingParams): number {
  return lambda * meanService;
}

export function kendallName({ sizes, policy }: SchedulingParams): string {
  return `M/${kendallSymbol(sizes)}/1/${POLICIES[policy].name}`;
}

/** No job finishes later than this. */
export function horizonOf(jobs: TracedJob[]): number {
  return Math.max(...jobs.map(({ arrival }) => arrival)) + sum(jobs.map(({ size }) => size));
}

/** A job's name, or its letter if it has none. */
export function jobNames(jobs: TracedJob[]): string[] {
  return jobs.map(({ name }, i) => name.trim() || jobLetter(i));
}

/** A size must stand well above the rounding of the clock. */
function jobProblems(jobs: TracedJob[]): Problem[] {
  const least = 1e-9 * horizonOf(jobs);
  return indicesWhere(jobs, ({ size }) => size < least).map((i) => ({
    path: `jobs.${i}.size`,
    message: `The size of ${jobNames(jobs)[i]} is too small beside the other times. Make it over ${brief(least, 2)}, or count the arrivals from 0.`,
  }));
}

export function validate({ sizes, jobs }: SchedulingParams): Problem[] {
  return [...problemsOf('sizes', 'Service times', sizes), ...jobProblems(jobs)];
}

export function instability({ lambda, meanService }: SchedulingParams): string | null {
  return singleServerOverload(lambda, meanService, 'mean service time');
}
