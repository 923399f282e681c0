import type { Paper } from '../paper';
import { distribution, experiments } from './distribution';
import { mean, otherArrivals, planning } from './mean';
import { introduction, model } from './model';

const BASE_CASE = { model: 'limited-sharing', figure: 'fig4' };

export const paper: Paper = {
  summary:
    'A server lets at most $m$ requests share its processor, and makes the others wait. How large should $m$ ' +
    'be? Makimoto solves the queue exactly, finds that the mean response time converges geometrically as $m$ ' +
    'grows, and turns that into a formula for capacity planning. He then computes the whole response-time ' +
    'distribution, and finds that threads which help the typical request can hurt the slowest ones.',
  examples: {
    base: { ...BASE_CASE, label: 'The base case of Section 4', sliders: ['threads', 'lambda'] },
    sizing: {
      model: 'limited-sharing',
      label: 'Our choice of values, with Poisson arrivals',
      sliders: ['threads', 'service.scv', 'target'],
    },
    'table1-ph': {
      model: 'limited-sharing',
      params: {
        lambda: 0.6,
        meanService: 1,
        service: {
          kind: 'ph',
          b: [0.5, 0.5],
          S: [
            [-2, 1],
            [2, -4],
          ],
        },
      },
      label: 'The first PH entry of Table 1',
      sliders: [],
    },
    bursty: {
      model: 'limited-sharing',
      params: { lambda: 3, arrivals: { kind: 'mmpp', burstRatio: 5, burstShare: 0.2, burstSize: 10 } },
      label: 'Our choice of values, with bursty arrivals',
      sliders: ['threads', 'lambda'],
    },
    tail: {
      ...BASE_CASE,
      params: { deadline: 1 },
      label: 'The base case, at a deadline of our choice',
      sliders: ['deadline', 'threads', 'lambda'],
    },
  },
  notation: [
    ['m', 'Number of threads'],
    ['\\lambda,\\ \\mu', 'Arrival rate and service rate'],
    ['\\rho', 'Utilization $\\lambda/\\mu$, which the paper calls traffic intensity'],
    ['D_0,\\ D_1', 'Rates of the arrival process, without and with an arrival'],
    ['b,\\ S', 'Initial distribution and rates of the service time, which the paper calls processing time'],
    ['C_s^2', 'Squared coefficient of variation (SCV) of service times'],
    ['\\pi_n,\\ \\xi_n', 'Probabilities of the states with $n$ requests, over time and at arrivals'],
    ['RT', 'Response time, with service included: its mean in Section 3, and the random time in Section 4'],
    ['\\kappa', 'Decay rate of the differences $\\Delta(m)$'],
    ['T_q', 'Time in queue, until a request gets a thread. The symbol is ours.'],
    ['y(x),\\ w(x)', 'Tails of the time in service and of the time in queue'],
  ],
  sections: [introduction, model, mean, planning, otherArrivals, distribution, experiments],
  additions: [
    {
      title: 'The exact number of threads for a target',
      text: 'A search of the exact means gives the smallest $m$, beside the estimate from Eq. 5.',
      link: '#/limited-sharing?fig=target',
    },
    {
      title: 'The number of threads for a deadline',
      text: 'The paper’s introduction names this kind of promise. Queuescope finds the smallest $m$ that keeps it.',
      link: '#/limited-sharing?fig=deadline',
    },
    {
      title: 'A faster way to the rate matrix',
      text: 'The working compares the paper’s iteration with cyclic reduction, step by step.',
      link: '#/limited-sharing?fig=working',
    },
    {
      title: 'What bursty arrivals find',
      text: 'The tail of the time in queue, and the number in system both over time and as arrivals see it.',
      link: '#/limited-sharing?fig=waiting&lambda=3&arrivals=mmpp',
    },
    {
      title: 'A simulation to watch',
      text: 'See one long request hold up the queue, and then add threads while the simulation runs.',
      link: '#/limited-sharing?fig=watch&threads=1',
    },
  ],
  leftOut: [],
};
