import type { ModelText } from '#framework';

export const text: ModelText = {
  explanation: [
    'There are $N$ servers, each with its own queue, its own Poisson arrivals at rate $\\lambda$, and exponential ' +
      'service at rate $\\mu$. Nobody sees the whole system, so a customer may wait in one queue while another server ' +
      'has nothing to do. The paper takes the probability $Q$ of that waste as the price of distributing a resource.',
    'Jockeying wins some of it back. The queues form a ring, and each waiting customer moves to the back of the next ' +
      'queue at rate $\\alpha$, without looking at its length. A customer in service stays. At $\\alpha = 0$ the queues ' +
      'are independent. As $\\alpha$ grows, any idle server is found at once, and the system behaves as M/M/N.',
    'The paper leaves every case in between unsolved. Here two queues are solved numerically, to about nine digits. ' +
      'For more than two the answer comes from simulation, and is labelled so.',
    'The paper names incomplete and stale knowledge as another cost of distribution, but gives no model of it. Ours ' +
      'is a dispatcher that sends one Poisson stream of rate $N\\lambda$ to the queues: at random, which is the system ' +
      'above; in turn; to the shortest queue; to the shortest of $d$ picked at random; or to the one with the least ' +
      'work. A length counts the customer in service, and ties are broken at random.',
    'With a staleness $\\Delta$, the dispatcher sees the queues only as they were posted at the last multiple of ' +
      '$\\Delta$, and keeps no count of whom it has sent since. The response times of round-robin and least work are solved for any number of ' +
      'queues, and the rules on lengths for up to four. Anything stale is simulated, as is jockeying under a dispatcher.',
  ],
  formulas: [
    {
      label: 'Separate queues (Eq. 2.1)',
      tex: 'Q = 1 - \\rho^N + (1-\\rho)^N \\bigl[\\rho^N - (1+\\rho)^N\\bigr], \\qquad \\rho = \\frac{\\lambda}{\\mu}',
    },
    {
      label: 'Under random dispatch, jockeying lies between M/M/N (with Erlang’s C) and M/M/1',
      tex: '\\frac{1}{\\mu} + \\frac{C(N, N\\rho)}{N(\\mu - \\lambda)} \\le T \\le \\frac{1}{\\mu - \\lambda}',
    },
    {
      label: 'Round-robin',
      tex: 'T = \\frac{1}{\\mu(1-\\sigma)}, \\qquad \\sigma = \\left(\\frac{N\\rho}{N\\rho + 1 - \\sigma}\\right)^N',
    },
    {
      label: 'The shortest of d, among very many queues with fresh lengths',
      tex: 'T = \\frac{1}{\\mu} \\sum_{i \\ge 1} \\rho^{(d^i - d)/(d - 1)}',
    },
  ],
  corrections: [],
};
