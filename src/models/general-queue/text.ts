import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`Customers arrive at rate $\lambda$, and $c$ servers take them from one queue, first come, first served. Interarrival times and service times are independent. Each is described by its mean and its squared coefficient of variation (SCV), which is the variance divided by the squared mean. The SCV is 0 for a constant time (D) and 1 for an exponential one (M); G stands for a general distribution.`,
    tex`While the utilization $\rho$ is below 1, all waiting is caused by randomness: if interarrival and service times are both constant, nobody waits. In heavy traffic the mean time in queue is close to a product of three factors: one for the SCVs, one for the utilization, and the mean service time.`,
    'The answer is exact for M/G/1, M/M/c, M/D/c, D/M/c and D/D/c. In other cases two moments do not determine it, and the page gives the Allen–Cunneen approximation, which for one server is Kingman’s formula. Its relative error vanishes as the utilization nears 1, but can be large in light traffic. For one server, and for exponential service, the page also gives the exact answer for gamma distributions. The simulation uses those same distributions.',
  ],
  formulas: [
    {
      label: 'Pollaczek–Khinchine (M/G/1, exact)',
      tex: tex`W_q = \frac{1 + C_s^2}{2}\cdot\frac{\rho}{1-\rho}\cdot E[S]`,
    },
    {
      label: 'Kingman (G/G/1, approximate)',
      tex: tex`W_q \approx \frac{C_a^2 + C_s^2}{2}\cdot\frac{\rho}{1-\rho}\cdot E[S]`,
    },
    {
      label: 'Allen–Cunneen (G/G/c, approximate; C is the Erlang C formula)',
      tex: tex`W_q \approx \frac{C_a^2 + C_s^2}{2}\cdot\frac{C}{c\,(1-\rho)}\cdot E[S], \qquad \rho = \frac{\lambda E[S]}{c}`,
    },
    {
      label: 'M/D/c (exact)',
      tex: tex`L_q = \sum_{i \ge 1} \frac{E[(X_i - ic)^+]}{i}, \qquad X_i \sim \text{Poisson}(i\lambda E[S])`,
    },
    {
      label: 'D/M/1 (exact)',
      tex: tex`W_q = \frac{\sigma}{1-\sigma}\,E[S], \qquad \sigma = e^{-(1-\sigma)/\rho}`,
    },
    {
      label: 'G/M/c, where A* is the Laplace–Stieltjes transform of an interarrival time (exact)',
      tex: tex`W_q = \frac{P_{\text{wait}}}{c\mu\,(1-\sigma)}, \qquad \sigma = A^*\bigl(c\mu(1-\sigma)\bigr)`,
    },
    {
      label: 'Spitzer (G/G/1, exact)',
      tex: tex`W_q = \sum_{n \ge 1} \frac{E[(n \text{ service times} - n \text{ interarrival times})^+]}{n}`,
    },
  ],
  corrections: [],
};
