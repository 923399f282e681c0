import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    'Each class of jobs arrives in its own Poisson process. A free server takes a job of the highest class that is waiting, and serves each class in order of arrival. Under non-preemptive priority, a service that has begun runs to its end. Under preemptive priority, a higher class interrupts it, and the interrupted job later resumes where it stopped (preemptive resume).',
    tex`Class $k$ has utilization $\rho_k$, mean time in queue $W_{q,k}$ and mean time in system $W_k$. The top $k$ classes together have utilization $\sigma_k$. The mean time until a server becomes free is $R$, which many books write as $W_0$.`,
    'The solution is exact for one server with any service times, and for several servers if all service times are exponential with the same mean. Any other system is simulated, with gamma-distributed service times.',
  ],
  formulas: [
    {
      label: 'Mean residual service time of the top k classes on one server. If ρ < 1, R is this sum over all classes.',
      tex: tex`R_k = \sum_{i \le k} \frac{\lambda_i E[S_i^2]}{2}`,
    },
    {
      label: 'One overloaded server, on which the top m classes are stable and class m + 1 takes the remaining time',
      tex: tex`R = R_m + (1-\sigma_m)\,\frac{E[S_{m+1}^2]}{2\,E[S_{m+1}]}`,
    },
    { label: 'No priority (on one server, the Pollaczek–Khinchine formula)', tex: tex`W_q = \frac{R}{1-\rho}` },
    {
      label: 'Non-preemptive priority (Cobham’s formula)',
      tex: tex`W_{q,k} = \frac{R}{(1-\sigma_{k-1})(1-\sigma_k)}`,
    },
    {
      label: 'Preemptive priority, on one server',
      tex: tex`W_k = \frac{E[S_k]}{1-\sigma_{k-1}} + \frac{R_k}{(1-\sigma_{k-1})(1-\sigma_k)}`,
    },
    {
      label: 'The conservation law, for one server without preemption and ρ < 1',
      tex: tex`\sum_k \rho_k W_{q,k} = \frac{\rho\, R}{1-\rho}`,
    },
  ],
  corrections: [],
};
