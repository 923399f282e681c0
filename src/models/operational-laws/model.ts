import { defineModel, type ModelText, type Preset } from '#framework';
import { card } from './card';
import { figures } from './figures';
import { inferenceOf } from './inference';
import { type LawsParams, parameters } from './parameters';
import { related } from './related';
import { measures, solve } from './solver';
import { working } from './working';

const tex = String.raw;

const presets: Preset<LawsParams>[] = [
  {
    label: 'A monitored server',
    start: true,
    params: {
      given: { period: 600, completions: 1200, users: 30, thinkTime: 12 },
      stations: [
        { name: 'Disk', busyTime: 480, stationCompletions: 24_000 },
        { name: 'CPU', busyTime: 300 },
      ],
    },
  },
  { label: 'Nothing yet', params: { stations: [{ name: 'Station 1' }] } },
  { label: 'Little’s law alone', params: { given: { throughput: 4, jobs: 10 } } },
  {
    label: 'One disk’s counters',
    params: {
      given: { users: 40, thinkTime: 15 },
      stations: [{ name: 'Disk', visits: 10, serviceTime: 0.03, utilization: 0.6 }],
    },
  },
  {
    label: 'Batch jobs',
    params: {
      given: { users: 6, thinkTime: 0 },
      stations: [
        { name: 'CPU', demand: 2, residenceTime: 9 },
        { name: 'Disk A', demand: 1.2, residenceTime: 2.5 },
        { name: 'Disk B', demand: 0.8, residenceTime: 1.3 },
      ],
      coverage: 'all',
    },
  },
];

const text: ModelText = {
  explanation: [
    'The operational laws relate averages that were measured over one period. They assume nothing about distributions or scheduling, only that about as many jobs finished as arrived. Type what was measured and leave the rest blank: what follows appears in the blank fields, and the working names the law at each step.',
    tex`A job visits station $k$ a mean of $V_k$ times, and needs a service demand $D_k = V_k S_k$ there in all. Each station is a single server. For one with several, divide its busy time and its service time by their number. The $N$ users each think for a mean time $Z$, submit a job, and wait for its response.`,
    'Two measurements that determine the same quantity must agree within 1%. The bounds, the maximum throughput and the number of users at saturation take the listed stations to be all that there are. The symbols are those of Lazowska, Zahorjan, Graham and Sevcik.',
  ],
  formulas: [
    {
      label: 'Definitions',
      tex: tex`X = \frac{C}{T}, \qquad X_k = \frac{C_k}{T}, \qquad U_k = \frac{B_k}{T}, \qquad S_k = \frac{B_k}{C_k}, \qquad D_k = V_k S_k`,
    },
    { label: 'Utilization law', tex: 'U_k = X_k S_k' },
    { label: 'Forced flow law', tex: 'X_k = V_k X' },
    { label: 'Service demand law', tex: tex`D_k = \frac{U_k}{X} = \frac{B_k}{C}` },
    { label: 'Little’s law', tex: tex`Q = X R, \qquad Q_k = X R_k` },
    { label: 'Response time law', tex: tex`R = \frac{N}{X} - Z` },
    {
      label: 'Asymptotic bounds',
      tex: tex`X \le \min\left(\frac{N}{D + Z},\ \frac{1}{D_{\max}}\right), \qquad R \ge \max(D,\ N D_{\max} - Z)`,
    },
  ],
  corrections: [],
};

export const model = defineModel({
  card,
  parameters,
  measures,
  keyMeasures: ['throughput', 'responseTime', 'jobs', 'maxDemand', 'maxThroughput', 'saturationUsers'],
  figures,
  working,
  presets,
  text,
  validate: (params) => inferenceOf(params).problems,
  implied: (params) => Object.fromEntries([...inferenceOf(params).facts].map(([path, { value }]) => [path, value])),
  solve,
  related,
});
