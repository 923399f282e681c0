import type { Paper } from '../paper';
import { exhaustive, power, responseTime } from './exhaustive';
import { appendix, generalCase, introduction, model } from './general-case';
import { numerical, responsive } from './responsive';

const LAST_ROW = { model: 'two-phase', figure: 'table2', params: { lambda: 1 / 1.5 } };

export const paper: Paper = {
  summary:
    'A server first handles all the waiting tasks together, and then serves each of them alone. What does the ' +
    'extra phase cost? Liu and Wang find that, if the server finishes each batch before it starts the next, ' +
    'the mean response time is that of M/M/1 multiplied by $1 + \\mu/\\beta$. They go on to find the best ' +
    'load, and to show that no number of servers gives a speedup above $1/(1-\\rho)$.',
  examples: {
    general: { model: 'two-phase', figure: 'fig2', label: 'Our choice of values', sliders: ['lambda', 'beta', 'p'] },
    exhaustive: {
      model: 'two-phase',
      figure: 'table1',
      label: 'The fourth row of Table 1',
      sliders: ['lambda', 'beta', 'mu'],
    },
    responsive: { ...LAST_ROW, label: 'The last row of Table 2', sliders: ['lambda', 'beta', 'mu'] },
    'last-row': { ...LAST_ROW, label: 'The last row of Table 2', sliders: [] },
  },
  notation: [
    ['\\lambda', 'Arrival rate'],
    ['\\beta,\\ \\mu', 'Batch service rate and individual service rate'],
    ['\\rho', 'Offered load $\\lambda/\\mu$, which the paper calls the load factor'],
    ['p', 'Probability that the server attends to the individual queue while both queues hold tasks'],
    [
      'P(i,j)',
      'Stationary probability of $i$ tasks in the batch queue and $j$ in the individual queue, with those in service',
    ],
    ['G,\\ \\Pi_j,\\ \\Omega_i', 'The z-transforms of Eq. 5'],
    ['\\bar{N}', 'Mean number in system'],
    ['\\bar{T}', 'Mean response time, with both services included'],
    ['U,\\ P', 'Utilization and power'],
    ['SP', 'Speedup over one exhaustive server'],
  ],
  sections: [introduction, model, generalCase, exhaustive, responseTime, power, responsive, numerical, appendix],
  additions: [
    {
      title: 'The general case, solved',
      text: 'The exact mean response time for every $p$, and the stability limit, which is below $\\rho = 1$ when $p < 1$.',
      link: '#/two-phase?fig=switching&policy=probabilistic',
    },
    {
      title: 'Any number of servers',
      text: 'The exact speedup with two, four or infinitely many servers, under the bound of Theorem 2.',
      link: '#/two-phase?fig=speedup&servers=2',
    },
    {
      title: 'Power as a curve',
      text: 'Power against load, with its peak, also for several servers and for probabilistic switching.',
      link: '#/two-phase?fig=power',
    },
    {
      title: 'A simulation to watch',
      text: 'See a batch gather while the individual queue is served, and then move on as one.',
      link: '#/two-phase?fig=watch&lambda=0.7',
    },
  ],
  leftOut: [],
};
