import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    'Each class of jobs arrives in its own Poisson stream. A free server takes the job of the highest class that is waiting, and within a class the earliest. Without preemption a service, once begun, runs to its end. With it, a higher class interrupts, and the interrupted job later goes on where it stopped.',
    tex`Class $k$ has the load $\rho_k$, the mean wait $W_k$ and the mean response time $T_k$, and $\sigma_k$ is the load of the top $k$ classes. The answer is exact for one server with any service times, and for several servers where all service is exponential with one mean. Anything else is simulated, with gamma-distributed service.`,
  ],
  formulas: [
    {
      label: 'Residual service of the top k classes on one server. Below a load of 1, W₀ is that of all classes.',
      tex: tex`R_k = \sum_{i \le k} \frac{\lambda_i E[S_i^2]}{2}`,
    },
    {
      label: 'One overloaded server, where only the top m classes get through, and the next takes the remaining time',
      tex: tex`W_0 = R_m + (1-\sigma_m)\,\frac{E[S_{m+1}^2]}{2\,E[S_{m+1}]}`,
    },
    {
      label: 'Without preemption (Cobham), where W₀ is the mean time until a server is free',
      tex: tex`W_k = \frac{W_0}{(1-\sigma_{k-1})(1-\sigma_k)}`,
    },
    {
      label: 'With preemption, on one server',
      tex: tex`T_k = \frac{E[S_k]}{1-\sigma_{k-1}} + \frac{R_k}{(1-\sigma_{k-1})(1-\sigma_k)}`,
    },
    {
      label: 'The conservation law, on one server without preemption, below a load of 1',
      tex: tex`\sum_k \rho_k W_k = \frac{\rho\, W_0}{1-\rho}`,
    },
  ],
  corrections: [],
};
