import type { ModelText } from '#framework';

export const text: ModelText = {
  explanation: [
    'A load balancer first probes the state of the system, once for all the tasks that have gathered, and ' +
      'then places them one at a time. This model has those two phases. Tasks arrive as a Poisson process of ' +
      'rate $\\lambda$ and join the batch queue. A batch service takes an exponential time of rate $\\beta$, ' +
      'whatever the size of the batch, and tasks that arrive meanwhile join it. When it ends, all its tasks ' +
      'move to the individual queue, where they are served in order of arrival, each at rate $\\mu$. The state ' +
      '$(i, j)$ counts the tasks in the two queues.',
    'Under exhaustive service the next batch starts only when the individual queue is empty. The individual ' +
      'phase may have one server, $c$ servers, or infinitely many, which the paper calls a responsive server. ' +
      'The system is stable for $\\lambda < c\\mu$ however slow the batch service is, because a slower service ' +
      'gathers larger batches, and so costs no more per task.',
    'Under probabilistic switching the two phases share one server. While both queues hold tasks, the ' +
      'individual queue gets a fraction $p$ of the server and the batch gets the rest. For $p < 1$ the batches ' +
      'stay small however long the individual queue grows, so the system becomes unstable before $\\lambda$ ' +
      'reaches $\\mu$. The paper sets up this case but solves only $p = 1$. Queuescope solves it exactly for ' +
      'every $p$.',
  ],
  formulas: [
    {
      label: 'Stability condition under probabilistic switching',
      tex: '\\lambda\\bigl(\\lambda + (1-p)\\beta\\bigr) < \\mu\\bigl((1-p)\\beta + p\\lambda\\bigr)',
    },
  ],
  corrections: [
    {
      id: 'lost-batch',
      title: 'Eq. 3 loses the tasks of the batch',
      text:
        'Its last term is printed as a sum of $P(i,j)$ over $i$, as if the $i$ tasks vanished when their batch ' +
        'service ended. They join the individual queue, so state $(0,j)$ is entered from $(i, j-i)$. The term is ' +
        'zero at $p = 1$, so the results for exhaustive service stand.',
    },
    {
      id: 'transform-exponent',
      title: 'Eq. 8 inherits the error in Eq. 3',
      text:
        'The double sum in $F(y)$ is printed with $y^{j+1}$. A batch service that ends in state $(i,j)$ leaves $i ' +
        '+ j$ tasks in the individual queue, so the power must be $y^{i+j+1}$. Eqs. 20 and 21 need the same ' +
        'change. Nothing changes at $p = 1$.',
    },
    {
      id: 'arrival-argument',
      title: '§3.3.1(b) ends on the wrong formula',
      text:
        'Its sum $1/\\beta + \\bar{N}/\\mu + 1/\\mu$ is right, and equals Eq. 12. But in the transcription that ' +
        'we have, it is then simplified with $1/\\mu$ outside the fraction. That gives 4 in Table 1’s last row, ' +
        'where Eq. 12 and the table give 6. The slip may be the transcriber’s.',
    },
    {
      id: 'table2-simulation',
      title: 'Table 2’s simulated values are too low',
      text:
        'At $1/\\lambda = 1.5$ the paper prints 2.185, but the model as described gives 2.543, both exactly and ' +
        'in our simulation. So the approximation $\\bar{T} \\approx 1/\\beta + 1/\\mu$ is 21% too low there, and ' +
        'not within 10%. It is still a lower bound, so Theorem 2 holds.',
    },
    {
      id: 'empty-state-term',
      title: 'Eq. 22 lacks a term',
      text:
        'Eq. 2 holds only for $i \\ge 1$, so its sum leaves out $(\\lambda + \\beta)P(0,0)$. In the transcription ' +
        'that we have, Eq. 22 drops the part $\\beta P(0,0)$. The slip goes no further. The printed Eq. 8 has no ' +
        'term in $P(0,0)$, which cancels only if that part is kept.',
    },
  ],
};
