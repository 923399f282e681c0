import { defineModel, type Measure, type ModelText, type Preset, type Solution } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { type ContentionParams, instability, METHODS, type Method, parameters, sliders } from './parameters';
import { simulator } from './simulator';
import { working } from './working';

const measures = {
  throughput: { label: 'Throughput', definition: 'The rate at which requests succeed.', dimension: 'rate' },
  successProbability: {
    label: 'Chance of success',
    definition: 'The share of the requests that are neither turned away nor spoiled.',
    probability: true,
  },
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'T',
    definition: 'From request to release, over those that succeed.',
    dimension: 'time',
  },
  efficiency: {
    label: 'Useful load',
    symbol: 'S',
    definition: 'The share of the time that the resource spends on requests that succeed.',
    probability: true,
  },
  offeredLoad: {
    label: 'Offered load',
    symbol: 'G',
    definition: 'The mean number of requests in one holding time, $\\lambda h$.',
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<ContentionParams>>;

/** At the offered load G: the probability of success, and the mean response time divided by the holding time. */
const OUTCOMES: Record<Method, (G: number) => [success: number, slowdown: number]> = {
  queueing: (G) => [1, 1 + G / (2 * (1 - G))],
  splitting: (G) => [1, 1 / (1 - G)],
  blocking: (G) => [1 / (1 + G), 1],
  smashing: (G) => [Math.exp(-2 * G), 1],
};

function solve({ method, lambda, hold }: ContentionParams): Solution<keyof typeof measures> {
  const G = lambda * hold;
  const [success, slowdown] = OUTCOMES[method](G);
  return {
    throughput: () => lambda * success,
    successProbability: () => success,
    meanResponseTime: () => hold * slowdown,
    efficiency: () => G * success,
    offeredLoad: () => G,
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
    tex`Requests come in a Poisson stream of rate $\lambda$, and each needs the resource for the constant time $h$, so the offered load is $G = \lambda h$. Queueing is M/D/1. Splitting is processor sharing. Blocking turns away whoever finds the resource busy. Under smashing all that overlap fail, as in pure ALOHA. Nobody who fails tries again. Below, $P$ is the chance of success, and $T$ the mean response time of those who succeed.`,
  ],
  formulas: [
    { label: 'Queueing', tex: tex`P = 1, \qquad T = h\left(1 + \frac{G}{2(1-G)}\right)` },
    { label: 'Splitting', tex: tex`P = 1, \qquad T = \frac{h}{1-G}` },
    { label: 'Blocking', tex: tex`P = \frac{1}{1+G}, \qquad T = h` },
    { label: 'Smashing', tex: tex`P = e^{-2G}, \qquad T = h` },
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
