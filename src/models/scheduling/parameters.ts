import { kendallSymbol, problemsOf, STATED_KINDS, variantsOf } from '#distributions/controls';
import type { Distribution } from '#distributions/distribution';
import { duration, meanTime, type Parameter, type Problem, rate, type SliderRange } from '#framework';
import { singleServerOverload } from '#framework/overload';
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

export type SchedulingParams = {
  lambda: number;
  meanService: number;
  sizes: Distribution<(typeof SIZE_KINDS)[number]>;
  policy: Policy;
  jobSize: number;
};

export const parameters: Record<keyof SchedulingParams, Parameter> = {
  policy: {
    kind: 'choice',
    label: 'Policy',
    help: 'The scheduling policy, or queue discipline: how the server chooses which job to work on.',
    choices: POLICY_CHOICES,
    default: 'srpt',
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

export function validate({ sizes }: SchedulingParams): Problem[] {
  return problemsOf('sizes', 'Service times', sizes);
}

export function instability({ lambda, meanService }: SchedulingParams): string | null {
  return singleServerOverload(lambda, meanService, 'mean service time');
}
