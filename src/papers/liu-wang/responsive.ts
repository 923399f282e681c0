import type { Section } from '../paper';

export const responsive: Section = {
  id: 'responsive',
  number: '3.3.3',
  title: 'How much can more servers help?',
  example: 'responsive',
  blocks: [
    'The individual phase is the bottleneck, so give it more servers. The best case is a server for every ' +
      'task, which the paper calls a responsive server. With $j$ tasks in that phase, departures occur at rate ' +
      '$j\\mu$. The factor $j$ brings a derivative, $H = \\partial G_{rs}/\\partial y$, into the transform. The ' +
      'last line checks the formula against the transform’s definition.',
    { result: '15', name: 'The transform with a responsive server' },
    'Theorem 1 takes two means from this equation, by letting $z$ and $y$ tend to 1. Both are also cases of ' +
      'Little’s law, since a task spends a mean time $1/\\mu$ in individual service and $1/\\beta$ in batch ' +
      'service.',
    { result: 'theorem-1', name: 'Theorem 1: mean number in the individual queue' },
    { result: '16', name: 'Theorem 1: mean number in batch service' },
    'A third group remains. These tasks arrived during an individual phase, and are waiting for it to end. ' +
      'The paper does not compute their mean number, which is the last term below.',
    { result: '17', name: 'Mean number in system with a responsive server' },
    'That term cannot be negative, so dropping it gives a lower bound on the mean response time. Dividing the ' +
      'one-server time $\\bar{T}_1$ of Eq. 12 by this bound gives Theorem 2.',
    { result: '18', name: 'Lower bound on the mean response time' },
    { result: '19', name: 'Theorem 2: the speedup and its upper bound' },
    'So extra servers gain little at a light load, and a great deal when one server is close to saturation. ' +
      'Raise $\\lambda$ towards $\\mu$, and the actual speedup grows too, but it falls ever further short of ' +
      'the bound.',
  ],
};

export const numerical: Section = {
  id: 'numerical-results',
  number: '4',
  title: 'Numerical results',
  example: 'last-row',
  blocks: [
    'The paper compares its formulas with a simulation, at $\\beta = \\mu = 1$. For one server, its simulated ' +
      'values lie within about 1% of Eq. 12.',
    { figure: 'table1', label: 'Table 1', sliders: ['beta', 'mu'] },
    'For the responsive server, it uses the lower bound of Eq. 18 as an approximation. The error comes from ' +
      'the term that was dropped from Eq. 17, and it grows with the load. We can compute that term exactly, and ' +
      'in the last row it is much larger than the paper’s simulation suggests.',
    { figure: 'table2', label: 'Table 2', sliders: ['beta', 'mu'] },
    {
      erratum: 'table2-simulation',
      printed: '$\\bar{T}_{\\text{sim}} = 2.185$',
      computed: { result: 'response-time' },
    },
  ],
};
