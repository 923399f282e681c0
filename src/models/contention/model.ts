import { defineModel, type Measure, type ModelText, type Preset, type Solution } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { type ContentionParams, instability, METHODS, type Method, parameters, sliders } from './parameters';
import { simulator } from './simulator';
import { working } from './working';

const measures = {
  throughput: {
    label: 'Throughput',
    symbol: 'λ_{eff}',
    definition: 'The rate at which requests succeed.',
    dimension: 'rate',
  },
  successProbability: {
    label: 'Probability of success',
    symbol: 'P_{s}',
    definition: 'The fraction of requests that are neither blocked nor destroyed in a collision.',
    probability: true,
  },
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition: 'The mean response time of the requests that succeed, from arrival to the end of service.',
    dimension: 'time',
  },
  efficiency: {
    label: 'Carried load',
    symbol: 'r_{eff}',
    definition:
      'The fraction of time that the resource spends on requests that succeed. Books on ALOHA call it the throughput $S$.',
    probability: true,
  },
  offeredLoad: {
    label: 'Offered load',
    symbol: 'r',
    definition: 'The mean number of arrivals in one service time, $\\lambda S$. Books on ALOHA call it $G$.',
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<ContentionParams>>;

/** At the offered load r: the probability of success, and the mean time in system divided by the service time. */
const OUTCOMES: Record<Method, (r: number) => [success: number, slowdown: number]> = {
  queueing: (r) => [1, 1 + r / (2 * (1 - r))],
  splitting: (r) => [1, 1 / (1 - r)],
  blocking: (r) => [1 / (1 + r), 1],
  smashing: (r) => [Math.exp(-2 * r), 1],
};

function solve({ method, lambda, hold }: ContentionParams): Solution<keyof typeof measures> {
  const r = lambda * hold;
  const [success, slowdown] = OUTCOMES[method](r);
  return {
    throughput: () => lambda * success,
    successProbability: () => success,
    meanResponseTime: () => hold * slowdown,
    efficiency: () => r * success,
    offeredLoad: () => r,
  };
}

const presets: Preset<ContentionParams>[] = [
  { label: 'ALOHA at its best', params: {} },
  { label: 'ALOHA overloaded', params: { lambda: 2 } },
  { label: 'One telephone line', params: { method: 'blocking', lambda: 1 } },
  { label: 'A lock with a queue', params: { method: 'queueing', lambda: 0.8 } },
  { label: 'A shared link', params: { method: 'splitting', lambda: 0.8 } },
];

const tex = String.raw;

const text: ModelText = {
  explanation: [
    'Kleinrock’s “On Distributed Systems Performance” names four ways to settle a conflict over one resource: queueing, splitting, blocking and smashing. It gives no formulas for them, so the models here are our choice.',
    tex`Requests arrive in a Poisson process of rate $\lambda$, and each needs the resource for a constant service time $S$, so the offered load is $r = \lambda S$. Under queueing the requests wait their turn, as in M/D/1. Splitting is processor sharing. Under blocking, a request that finds the resource busy is lost. Under smashing, requests that overlap collide and all fail, as in pure ALOHA. A request that fails is not retried.`,
    tex`In the formulas, $P_s$ is the probability of success, and $W$ is the mean time in system of the requests that succeed.`,
  ],
  formulas: [
    { label: 'Queueing', tex: tex`P_s = 1, \qquad W = S\left(1 + \frac{r}{2(1-r)}\right)` },
    { label: 'Splitting', tex: tex`P_s = 1, \qquad W = \frac{S}{1-r}` },
    { label: 'Blocking', tex: tex`P_s = \frac{1}{1+r}, \qquad W = S` },
    { label: 'Smashing', tex: tex`P_s = e^{-2r}, \qquad W = S` },
  ],
  corrections: [],
};
export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['throughput', 'successProbability', 'meanResponseTime', 'efficiency', 'offeredLoad'],
  figures,
  working,
  presets,
  text,
  describe: ({ method }) => METHODS[method].system,
  sliders,
  instability,
  solve,
  simulator,
});
