import type { Section } from '../paper';

export const exhaustive: Section = {
  id: 'exhaustive',
  number: '3.2',
  title: 'Exhaustive service',
  example: 'exhaustive',
  blocks: [
    'Now let the server empty the individual queue before it starts another batch, so that $p = 1$. Then ' +
      '$F(y)$ vanishes, and $\\Pi_0$ is the only unknown function left. Here it is evaluated at $z = 0.8$ and ' +
      '$y = 0.5$.',
    { result: '9', name: 'The transform under exhaustive service' },
  ],
};

export const responseTime: Section = {
  id: 'response-time',
  number: '3.3.1',
  title: 'The mean response time',
  example: 'exhaustive',
  blocks: [
    'The means need only two facts about $\\Pi_0$, and normalization supplies both. Each has a plain meaning. ' +
      'The individual queue is busy for a fraction $\\lambda/\\mu$ of the time, and empty for the rest. And ' +
      'every task spends a mean time $1/\\beta$ in batch service, so by Little’s law $\\lambda/\\beta$ tasks ' +
      'are there on average.',
    { result: '10', name: 'The states with an empty individual queue' },
    'Differentiate Eq. 9 as Eq. 7 says, put in these two values, and apply Little’s law.',
    { result: '11', name: 'Mean number in system under exhaustive service' },
    { result: '12', name: 'Mean response time' },
    'This is the paper’s main result. It is the formula for M/M/1, with both mean service times in the ' +
      'numerator but only $\\mu$ in the denominator. Lower $\\beta$ as far as it goes: every task takes longer, ' +
      'yet the system stays stable. A slower batch service simply gathers larger batches.',
    'The paper checks the result by a second argument. Poisson arrivals see time averages, so a new task ' +
      'finds $\\bar{N}$ tasks on average. It stays for their individual services, for one batch service, and ' +
      'for its own individual service.',
    {
      erratum: 'arrival-argument',
      printed: { result: 'arrival-argument-printed' },
      computed: { result: 'arrival-argument' },
    },
  ],
};

export const power: Section = {
  id: 'power',
  number: '3.3.2',
  title: 'The best operating point',
  example: 'exhaustive',
  blocks: [
    'An operator wants a busy server, and a user wants a short response time. Kleinrock’s power combines the ' +
      'two aims, by dividing the utilization by the mean response time.',
    { result: '13', name: 'Power' },
    'By Eq. 12, power is proportional to $\\rho(1 - \\rho)$. So it peaks when the arrival rate is half of ' +
      '$\\mu$, whatever $\\beta$ is. An M/G/1 queue holds one task on average at its own peak. This system ' +
      'holds more, by the ratio of the two mean service times.',
    { result: '14', name: 'Arrival rate and mean number in system at maximum power' },
  ],
};
