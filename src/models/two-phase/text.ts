import type { ModelText } from '#framework';

export const text: ModelText = {
  explanation: [
    'A load balancer first probes the state of the system, once for all the tasks that have gathered, and then places ' +
      'them one at a time. This model has those two phases. Tasks arrive in a Poisson stream of rate $\\lambda$ and ' +
      'join the batch queue. A batch service takes an exponential time of rate $\\beta$ whatever its size, takes in ' +
      'any task that arrives meanwhile, and moves them all to the individual queue. There they are served in order, ' +
      'each at rate $\\mu$. The state $(i, j)$ counts the tasks in the two queues.',
    'Under exhaustive service the next batch starts only when the individual queue is empty. That phase may have one ' +
      'server, $c$ of them, or one for every task, which the paper calls the responsive server. The system is stable ' +
      'for $\\lambda < c\\mu$ however slow the batch service is, because batches grow until its cost is spread thin.',
    'Under probabilistic switching one server is shared: while both queues hold tasks, the individual queue gets the ' +
      'share $p$ and the batch the rest. For $p < 1$ batches stay small, so their cost never fades, and the system turns unstable ' +
      'before $\\lambda$ reaches $\\mu$. The paper sets up this case and solves only $p = 1$. Here it is solved exactly ' +
      'for every $p$, and so is every number of servers.',
  ],
  formulas: [
    {
      label: 'One exhaustive server (Eq. 12)',
      tex: 'T = \\frac{1/\\beta + 1/\\mu}{1 - \\rho}, \\qquad \\rho = \\frac{\\lambda}{\\mu}',
    },
    {
      label: 'Power, and its peak for one exhaustive server (Eqs. 13 and 14)',
      tex: 'P = \\frac{\\rho}{T}, \\qquad \\lambda^* = \\frac{\\mu}{2}, \\qquad N^* = 1 + \\frac{\\mu}{\\beta}',
    },
    {
      label: 'Theorem 2, for any c',
      tex: 'T \\ge \\frac{1}{\\beta} + \\frac{1}{\\mu}, \\qquad SP \\le \\frac{1}{1 - \\rho}',
    },
    {
      label: 'Stability under switching',
      tex: '\\lambda\\bigl(\\lambda + (1-p)\\beta\\bigr) < \\mu\\bigl((1-p)\\beta + p\\lambda\\bigr)',
    },
    {
      label: 'Eq. 3, corrected',
      tex: '(\\lambda + \\mu) P(0,j) = \\beta P(j,0) + \\mu P(0,j+1) + (1-p)\\beta \\sum_{i=1}^{j-1} P(i, j-i)',
    },
  ],
  corrections: [
    {
      id: 'two-phase-1',
      title: 'Eq. 3 loses the batch',
      text:
        'Its last term is printed as a sum of $P(i,j)$ over $i$, as if the $i$ tasks vanished when their batch ended. ' +
        'They join the individual queue, so $(0,j)$ is entered from $(i, j-i)$. The term is zero at $p = 1$, so the ' +
        'results for exhaustive service stand.',
    },
    {
      id: 'two-phase-2',
      title: '§3.3.1(b) ends on the wrong formula',
      text:
        'Its sum $1/\\beta + N/\\mu + 1/\\mu$ is right, and equals Eq. 12. But in the transcription that we have, it ' +
        'goes on to $(1/\\beta)/(1-\\rho) + 1/\\mu$, with $1/\\mu$ outside the fraction. That gives 4 in Table 1’s last ' +
        'row, where Eq. 12 and the table give 6. The slip may be the transcriber’s.',
    },
    {
      id: 'two-phase-3',
      title: 'Table 2’s simulation is too low',
      text:
        'At $1/\\lambda = 1.5$ it prints 2.185, where the model as described gives 2.543, both exactly and in ' +
        'simulation. So $T \\approx 1/\\beta + 1/\\mu$ is 21% short there, not under 10%. As a lower bound it holds, ' +
        'and so does Theorem 2.',
    },
  ],
};
