import type { Section } from '../paper';

const tex = String.raw;

export const specialCases: Section[] = [
  {
    id: 'symmetric',
    number: '5',
    title: 'The symmetric case',
    example: 'symmetric',
    blocks: [
      tex`Let both processes send with the same probability $q$, which the slider for $q_1$ sets, and keep $\lambda_2 = 1$. The two quadratics then have the same discriminant, so their roots are proportional.`,
      { result: 'symmetric-roots', name: 'The roots when $q_1 = q_2$' },
      tex`Without messages nothing is undone, and the speedup is 2. You might expect rare messages to cost little, but at unequal rates they do not. The rarer the messages, the longer the lead that each one destroys, so the faster process still advances only at the rate of the slower.`,
      {
        erratum: 'discontinuity',
        printed: 'A surface whose jump at $q = 0$ is hard to see',
        computed: { result: 'rare-messages' },
      },
      { figure: 'fig3', label: 'Fig. 3', sliders: ['lambda1', 'q1'] },
    ],
  },
  {
    id: 'balanced',
    number: '6',
    title: 'The balanced case',
    example: 'balanced',
    blocks: [
      'Now let the rates be equal, so that $a = 1/2$. Only the square roots of the message probabilities are left in the results.',
      { result: 'balanced-roots', name: 'The larger roots at equal rates' },
      { result: '6.1', name: 'Probability of being level' },
      { result: '6.2', name: 'Speedup' },
      'Lower either probability towards 0, and the speedup rises to 2, whatever the other is. The process that is seldom rolled back drifts far ahead, where its own messages do no harm.',
      { figure: 'fig4', label: 'Fig. 4', sliders: ['q1', 'q2'] },
    ],
  },
  {
    id: 'symmetric-balanced',
    number: '7',
    title: 'The symmetric, balanced case',
    example: 'both',
    blocks: [
      'With equal rates and equal message probabilities, one parameter describes the whole system.',
      { result: '7.1', name: 'Probability of being level' },
      { result: '7.2', name: 'Mean separation' },
      { result: '7.3', name: 'Speedup' },
      tex`The case $q = 1$ can be checked without transforms. Every step sends a message, so the pair gains a position only when both have taken a step. The longer of two exponential times has 1.5 times the mean of one. Each process therefore advances at 2/3 of its rate, and the speedup is 4/3.`,
      { figure: 'fig5', label: 'Fig. 5', sliders: ['q1', 'lambda1'] },
    ],
  },
  {
    id: 'conclusions',
    number: '8',
    title: 'Conclusions',
    blocks: [
      'Because of the square root, a little coupling costs a lot. For two identical processes, one message in a hundred steps already causes a seventh of the loss that a message at every step would. Kleinrock expects that larger numbers of processes will need approximations, and he leaves them open.',
    ],
  },
];
