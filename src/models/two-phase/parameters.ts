import { type Count, count, type Parameter, probability, rate, type SliderRange } from '#framework';

export type TwoPhaseParams = {
  lambda: number;
  beta: number;
  mu: number;
  policy: 'exhaustive' | 'probabilistic';
  servers: Count;
  p: number;
};

export const parameters: Record<keyof TwoPhaseParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Tasks join the batch queue as a Poisson process of this rate.',
    default: 0.4,
    slider: { min: 0.01, max: 1.2 },
  }),
  beta: rate({
    label: 'Batch service rate',
    symbol: 'β',
    help: 'A batch service takes an exponential time with mean 1/β, whatever the size of the batch.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  mu: rate({
    label: 'Individual service rate',
    symbol: 'μ',
    help: 'The rate at which one busy server finishes tasks in the individual phase.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  policy: {
    kind: 'choice',
    label: 'Switching policy',
    help: 'Exhaustive service empties the individual queue before the next batch starts. Under probabilistic switching the two phases share the server.',
    choices: { exhaustive: 'Exhaustive', probabilistic: 'Probabilistic' },
    default: 'exhaustive',
  },
  servers: count({
    label: 'Individual servers',
    symbol: 'c',
    help: 'The number of tasks that the individual phase can serve at once. The paper calls infinitely many servers a responsive server.',
    default: 1,
    infinite: true,
    slider: { min: 1, max: 16 },
    when: ({ policy }) => policy === 'exhaustive',
  }),
  p: probability({
    label: 'Switching probability',
    symbol: 'p',
    help: 'The probability that the server attends to the individual queue while both queues hold tasks.',
    default: 0.5,
    when: ({ policy }) => policy === 'probabilistic',
  }),
};

/** The number of servers and the switching probability, under either policy. Exhaustive service is p = 1. */
export function serviceOf({ policy, servers, p }: TwoPhaseParams): { c: number; p: number } {
  if (policy === 'probabilistic') return { c: 1, p };
  return { c: servers === 'inf' ? Number.POSITIVE_INFINITY : servers, p: 1 };
}

/** The arrival rate runs a little past the servers' capacity. */
export function sliders(params: TwoPhaseParams): Record<string, SliderRange> {
  const { c } = serviceOf(params);
  const capacity = (c === Infinity ? 4 : c) * params.mu;
  return { lambda: { min: 0.01 * capacity, max: 1.2 * capacity } };
}

export function describe(params: TwoPhaseParams): string {
  const { c, p } = serviceOf(params);
  if (params.policy === 'probabilistic') return `Switching, p = ${Number(p.toPrecision(4))}`;
  if (c === Infinity) return 'Exhaustive, responsive server';
  return c === 1 ? 'Exhaustive, one server' : `Exhaustive, ${c} servers`;
}
