import { count, meanTime, type Parameter, rate, type SliderRange } from '#framework';
import { clamp } from '#math/grid';

export const DISPATCH_RULES = {
  random: 'Random',
  'round-robin': 'Round-robin',
  sampled: 'Shortest of d',
  shortest: 'Shortest queue',
  'least-work': 'Least work left',
};

export type Dispatch = keyof typeof DISPATCH_RULES;

export type ParallelParams = {
  queues: number;
  lambda: number;
  mu: number;
  alpha: number;
  dispatch: Dispatch;
  choices: number;
  staleness: number;
};

/** The longest update interval worth exploring, in mean service times. */
export const STALEST = 20;

/** Whether the rule looks at the queues. */
export function isInformed(dispatch: Dispatch): boolean {
  return dispatch !== 'random' && dispatch !== 'round-robin';
}

export const parameters: Record<keyof ParallelParams, Parameter> = {
  queues: count({
    label: 'Servers',
    symbol: 'c',
    help: 'Each server has a queue of its own. Kleinrock writes N for their number.',
    default: 2,
    limit: 100_000,
    slider: { min: 1, max: 20 },
  }),
  lambda: rate({
    label: 'Arrival rate per server',
    symbol: 'λ',
    help: 'Customers arrive at the whole system in a Poisson process of rate cλ.',
    default: 0.6,
    slider: { min: 0.01, max: 1.2 },
  }),
  mu: rate({
    label: 'Service rate',
    symbol: 'μ',
    help: 'The rate of each server. Service times are exponential, with mean 1/μ.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  alpha: rate({
    label: 'Jockeying rate',
    symbol: 'α',
    help: 'The rate at which each waiting customer moves on to the next queue in the ring.',
    default: 0,
    min: 0,
    slider: { min: 0, max: 5 },
  }),
  dispatch: {
    kind: 'choice',
    label: 'Dispatching policy',
    help: 'The rule that chooses a queue for each arrival. Random dispatching gives each queue its own Poisson process, as in Kleinrock’s paper.',
    choices: DISPATCH_RULES,
    default: 'random',
  },
  choices: count({
    label: 'Queues sampled',
    symbol: 'd',
    help: 'Each arrival samples this many different queues at random, and joins the shortest of them.',
    default: 2,
    limit: 1000,
    slider: { min: 1, max: 20 },
    when: ({ dispatch }) => dispatch === 'sampled',
  }),
  staleness: meanTime({
    label: 'Update interval',
    symbol: 'Δ',
    help: 'The time between queue-length updates. The dispatcher sees only the latest update, so its information is stale. At 0 it sees the current lengths.',
    default: 0,
    min: 0,
    slider: { min: 0, max: STALEST },
    when: ({ dispatch }) => isInformed(dispatch as Dispatch),
  }),
};

export function sliders({ queues, mu, dispatch, choices }: ParallelParams): Record<string, SliderRange> {
  const fewest = dispatch === 'sampled' ? choices : 1;
  return {
    queues: { min: fewest, max: Math.max(20, 2 * fewest) },
    lambda: { min: 0.01 * mu, max: 1.2 * mu },
    alpha: { min: 0, max: 5 * mu },
    choices: { min: 1, max: clamp(queues, 2, 20) },
    staleness: { min: 0, max: STALEST / mu },
  };
}

/** How many queues an arrival compares. */
export function choicesOf({ dispatch, choices, queues }: ParallelParams): number {
  return dispatch === 'sampled' ? choices : isInformed(dispatch) ? queues : 1;
}

/** The rule in effect: with one queue to choose from, any is as good as random. */
export function ruleOf(params: ParallelParams): Dispatch {
  return params.queues === 1 || (params.dispatch === 'sampled' && params.choices === 1) ? 'random' : params.dispatch;
}

export function isStale(params: ParallelParams): boolean {
  return params.staleness > 0 && isInformed(ruleOf(params));
}

export function describe(params: ParallelParams): string {
  const { queues, alpha, dispatch, choices } = params;
  if (queues === 1) return 'M/M/1';
  const rule = dispatch === 'sampled' ? `shortest of ${choices}` : DISPATCH_RULES[dispatch].toLowerCase();
  const system =
    dispatch === 'random' ? `${queues} × M/M/1` : `${queues} queues, ${rule}${isStale(params) ? ', stale' : ''}`;
  return `${system}${alpha > 0 ? ' with jockeying' : ''}`;
}
