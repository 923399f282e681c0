import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`There are $c$ servers, each with its own queue. Customers join each queue in a Poisson process of rate $\lambda$, and service times are exponential with rate $\mu$. Nobody sees the whole system, so a customer may wait in one queue while another server is idle. Kleinrock takes the probability $Q$ of that waste as the price of distributing a resource.`,
    tex`Jockeying wins some of it back. The queues form a ring, and each waiting customer moves to the back of the next queue at rate $\alpha$, without looking at its length. A customer in service stays. At $\alpha = 0$ the queues are independent. As $\alpha$ grows, an idle server is found ever sooner, and the system approaches M/M/c. Kleinrock leaves the cases in between unsolved. Here two queues are solved numerically, and more are simulated.`,
    tex`He also names incomplete and stale information as a cost of distribution, but gives no model of it. Ours is a dispatcher that splits one Poisson process of rate $c\lambda$ among the queues. It may choose at random, which gives the system above, or in turn (round-robin). It may send each customer to the shortest queue (JSQ), to the shortest of $d$ queues sampled at random, or to the server with the least work left. A queue’s length includes the customer in service, and ties are broken at random.`,
    tex`With many servers and current lengths, sampling just two queues gives most of the benefit of sampling them all. This is the power of two choices. Vvedenskaya, Dobrushin and Karpelevich, and independently Mitzenmacher, found its mean-field limit, in which the number of servers grows without bound.`,
    tex`With an update interval $\Delta$, the dispatcher sees the queues as they were at the last multiple of $\Delta$, and does not count the customers that it has sent since.`,
    'Round-robin and least work left are solved for any number of servers, and the policies that compare lengths for up to four. Stale information is simulated, and so is jockeying under any policy but random.',
  ],
  formulas: [
    {
      label:
        'Bounds on the mean time in system with jockeying, under random dispatching ($C$ is Erlang’s delay formula)',
      tex: tex`\frac{1}{\mu} + \frac{C(c, c\rho)}{c(\mu - \lambda)} \le W \le \frac{1}{\mu - \lambda}, \qquad \rho = \frac{\lambda}{\mu}`,
    },
    {
      label: 'Round-robin',
      tex: tex`W = \frac{1}{\mu(1-\sigma)}, \qquad \sigma = \left(\frac{c\rho}{c\rho + 1 - \sigma}\right)^c`,
    },
    {
      label: 'The shortest of $d$ in the mean-field limit (Vvedenskaya, Dobrushin and Karpelevich; Mitzenmacher)',
      tex: tex`W_\infty = \frac{1}{\lambda} \sum_{i \ge 1} \rho^{(d^i - 1)/(d - 1)}`,
    },
  ],
  corrections: [],
};
