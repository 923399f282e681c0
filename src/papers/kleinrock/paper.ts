import type { Paper } from '../paper';
import { access } from './access';
import { analysis } from './analysis';
import { specialCases } from './special-cases';

const tex = String.raw;

export const paper: Paper = {
  summary:
    'A distributed system pays for more than queueing. Its servers stand idle while customers wait elsewhere, and its ' +
    'processes lose work in keeping step with each other. Kleinrock measures the first cost with one formula, and ' +
    'solves the second exactly for two processes that roll each other back. Two equally fast processors give a ' +
    'speedup between 4/3 and 2, and the first few messages cost the most.',
  examples: {
    general: {
      model: 'time-warp',
      params: { lambda1: 1.5, lambda2: 1, q1: 0.125, q2: 0.625 },
      label: 'Our choice of values',
      sliders: ['lambda1', 'q1', 'q2'],
    },
    queues: {
      model: 'parallel-queues',
      params: { queues: 3 },
      label: 'Our choice of values',
      sliders: ['queues', 'lambda'],
    },
    symmetric: {
      model: 'time-warp',
      figure: 'fig3',
      params: { lambda1: 1.5 },
      label: 'Symmetric, at our values',
      sliders: ['lambda1', 'q1'],
    },
    balanced: {
      model: 'time-warp',
      figure: 'fig4',
      params: { q2: 0.64 },
      label: 'Balanced, at our values',
      sliders: ['q1', 'q2'],
    },
    both: { model: 'time-warp', figure: 'fig5', label: 'Symmetric and balanced, at our values', sliders: ['q1'] },
  },
  notation: [
    ['N', 'The number of separate queues in section 2'],
    [tex`\lambda,\ \mu,\ \rho`, 'The arrival rate, service rate and utilization of each queue'],
    ['Q', 'The probability that a customer waits while a server is idle'],
    [tex`\alpha`, 'The jockeying rate'],
    [tex`\lambda_i`, 'The rate at which process $i$ takes steps'],
    ['q_i', 'The probability that a step of process $i$ sends a message'],
    ['a', 'The relative speed of process 1'],
    [tex`\bar a,\ \bar q_i`, '$1 - a$ and $1 - q_i$'],
    ['D(t)', 'The lead of process 1 over process 2'],
    ['p_k', 'The stationary probability of a lead of $k$'],
    [tex`R(z),\ Q(z)`, 'The $z$-transforms of the positive and the negative leads'],
    [tex`r_i,\ s_i`, 'The roots of the denominators of $R(z)$ and of $Q(z)$'],
    [tex`\bar K`, 'The mean separation'],
    ['S', 'The speedup'],
  ],
  symbols: { queues: 'N' },
  sections: [...access, ...analysis, ...specialCases],
  additions: [
    {
      title: 'More than two processes',
      text: 'The paper stops at two. Simulate up to 64, and see how the speedup grows with their number.',
      link: '#/time-warp?fig=processes&processes=8',
    },
    {
      title: 'Jockeying, solved numerically',
      text: 'The paper calls it unsolved even for two queues. Follow two from separate queues to M/M/2.',
      link: '#/parallel-queues?fig=jockeying&alpha=1',
    },
    {
      title: 'The cost of stale information',
      text: 'A dispatcher that goes by old queue lengths can do worse than one that chooses at random.',
      link: '#/parallel-queues?fig=stale&queues=10&lambda=0.8&dispatch=shortest&staleness=5',
    },
    {
      title: 'Four ways to resolve a conflict',
      text: 'Compare queueing, splitting, blocking and smashing, each with a model of our choice.',
      link: '#/contention',
    },
    {
      title: 'Rollbacks as they happen',
      text: 'Watch the two processes step along their tracks, and count the steps that are undone.',
      link: '#/time-warp?fig=watch&lambda1=1.5',
    },
  ],
  leftOut: [],
};
