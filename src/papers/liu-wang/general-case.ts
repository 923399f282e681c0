import type { Section } from '../paper';

export const introduction: Section = {
  id: 'introduction',
  number: '1',
  title: 'Introduction',
  blocks: [
    'A load balancer must learn which processors are busy before it can place a task. One round of probing ' +
      'serves all the tasks that have gathered, however many there are. Placing them is different: that has to ' +
      'be done one task at a time. So one server alternates between a batch phase and an individual phase, and ' +
      'the paper asks what this does to the response time.',
  ],
};

export const model: Section = {
  id: 'model',
  number: '2',
  title: 'The model',
  blocks: [
    'Tasks arrive as a Poisson process of rate $\\lambda$, and join the batch queue. A batch service takes an ' +
      'exponential time of rate $\\beta$ whatever the size of the batch, and a task that arrives meanwhile ' +
      'joins it. When the service ends, the whole batch moves to the individual queue. There the tasks are ' +
      'served in order of arrival, each for an exponential time of rate $\\mu$.',
    { figure: 'fig1', label: 'Fig. 1', sliders: ['lambda', 'beta', 'mu'] },
  ],
};

export const generalCase: Section = {
  id: 'general-case',
  number: '3.1',
  title: 'The general case',
  blocks: [
    'All these times are memoryless, so the numbers $(i, j)$ in the two queues form a continuous-time Markov ' +
      'chain. While both queues hold tasks, the server attends to the individual queue with probability $p$. A ' +
      'task then departs at rate $p\\mu$, and the batch service ends at rate $(1-p)\\beta$. When only one queue ' +
      'holds tasks, it gets its full rate.',
    { figure: 'fig2', label: 'Fig. 2', sliders: ['lambda', 'beta', 'p'] },
    'In steady state, the rate out of each state equals the rate into it. There are four kinds of state, and ' +
      'so four balance equations, for $i, j \\ge 1$. Under each one we evaluate both sides at one state, with ' +
      'the exact stationary probabilities. Move the sliders, and the two sides stay equal.',
    { result: '1', name: 'Balance when the system is empty' },
    { result: '2', name: 'Balance when only the batch queue holds tasks' },
    'The third kind needs care. The end of any batch service empties the batch queue, so $(0, j)$ can be ' +
      'entered from every other state with $j$ tasks in all.',
    { result: '3', name: 'Balance when only the individual queue holds tasks' },
    { erratum: 'lost-batch', printed: { result: 'inflow-3-printed' }, computed: { result: 'inflow-3' } },
    { result: '4', name: 'Balance when both queues hold tasks' },
    'These are infinitely many equations. A z-transform, or probability generating function, gathers them ' +
      'into one. $G$ covers all the states, $\\Pi_j$ covers those with one value of $j$, and $\\Omega_i$ those ' +
      'with one value of $i$. We evaluate them at a sample point $(z, y)$, and use that point for the ' +
      'transforms below.',
    { result: '5', name: 'The transforms' },
    'At $z = y = 1$ the transform is the sum of all the probabilities. Its derivative there gives the mean ' +
      'number in system, which is the sum of the means $\\bar{N}_b$ and $\\bar{N}_i$ for the batch and ' +
      'individual queues.',
    { result: '6', name: 'Normalization' },
    { result: '7', name: 'Mean number in system' },
    'Multiply each balance equation by $z^i y^j$ and add them up, as the appendix does. The result gives the ' +
      'same value of $G(z,y)$ as its definition in Eq. 5.',
    { result: '8', name: 'The transform in the general case' },
    { erratum: 'transform-exponent', printed: { result: 'transform-printed' }, computed: { result: 'transform' } },
    'Eq. 8 is not yet a solution, because its right side still holds $\\Pi_0$, $\\Omega_0$ and a double sum, ' +
      'all unknown. The paper goes no further for $p < 1$. The numbers above come from Queuescope’s own exact ' +
      'solution.',
  ],
};

export const appendix: Section = {
  id: 'appendix',
  title: 'Appendix: deriving Eq. 8',
  blocks: [
    'First multiply Eq. 4 by $z^i$ and sum over $i$, and use Eq. 3 to remove $P(0, j+1)$. This links each ' +
      '$\\Pi_j$ to the next. We give the equations of the appendix as corrected, with the value of each term ' +
      'beside it.',
    { result: '20', name: 'From one $\\Pi_j$ to the next, evaluated at $j = 2$' },
    'Next multiply by $y^j$ and sum over $j \\ge 1$. The $\\Pi_j$ add up to $G$, less the terms that the sum ' +
      'misses. Our transcription of the paper has a stray minus sign before the first term, which we leave out.',
    { result: '21', name: 'The sum over $j$' },
    'That leaves $\\Pi_1$, which comes from summing Eq. 2 in the same way and using Eq. 1. Substitute it into ' +
      'Eq. 21 and solve for $G$, and the result is Eq. 8.',
    { result: '22', name: 'From $\\Pi_0$ to $\\Pi_1$' },
    { erratum: 'empty-state-term', printed: { result: 'first-row-printed' }, computed: { result: 'first-row' } },
  ],
};
