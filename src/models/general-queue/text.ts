import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`Customers arrive at rate $\lambda$, and $c$ servers take them from one queue, first come, first served. Interarrival times and service times are independent. Each is described by its mean and its squared coefficient of variation (SCV), which is the variance divided by the squared mean. The SCV is 0 for a constant time (D) and 1 for an exponential one (M); G stands for a general distribution.`,
    tex`In the plain queue, while the utilization $\rho$ is below 1, all waiting is caused by randomness: if interarrival and service times are both constant, nobody waits. In heavy traffic the mean time in queue is close to a product of three factors: one for the SCVs, one for the utilization, and the mean service time.`,
    'From means and SCVs alone, the answer is exact for M/G/1, M/M/c, M/D/c, D/M/c and D/D/c. If you choose the distributions, it is also exact for G/M/c, and for one server whose two times are both phase-type or both gamma. In other cases the page gives the Allen–Cunneen approximation, which for one server is Kingman’s formula. Its relative error vanishes as the utilization nears 1, but can be large in light traffic.',
    'The tail of the time in queue and its quantiles depend on the whole distributions. They are exact for M/G/1, G/M/c, M/D/c and PH/PH/1, and simulated otherwise. A time that has only a mean and an SCV is taken to be gamma, both here and in the simulation.',
    tex`With Poisson arrivals and one server, batches, set-up times and vacations each add a term to the Pollaczek–Khinchine wait. Breakdowns lengthen the service time and make it more variable. With a finite capacity $K$, arrivals that find the system full are blocked, and it is stable at any load.`,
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
      label: 'Sakasegawa (G/G/c, approximate)',
      tex: tex`W_q \approx \frac{C_a^2 + C_s^2}{2}\cdot\frac{\rho^{\sqrt{2(c+1)}-1}}{c\,(1-\rho)}\cdot E[S]`,
    },
    {
      label: 'Kingman’s upper bound (G/G/c), from the variances of the two times',
      tex: tex`W_q \le \frac{\lambda\,(\sigma_a^2 + \sigma_s^2/c)}{2\,(1-\rho)}`,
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
    {
      label: 'The Pollaczek–Khinchine transform equation, where B* is the transform of a service time (M/G/1, exact)',
      tex: tex`W_q^*(s) = \frac{(1-\rho)\,s}{s - \lambda + \lambda B^*(s)}`,
    },
    {
      label: 'What batches X, a set-up U and vacations V each add to the time in queue of M/G/1',
      tex: tex`\frac{E[S]\,E[X(X-1)]}{2E[X]\,(1-\rho)}, \qquad \frac{2E[U] + \lambda E[U^2]}{2\,(1 + \lambda E[U])}, \qquad \frac{E[V^2]}{2E[V]}`,
    },
    {
      label: 'The effective service time with breakdowns, for the availability A and repair times R',
      tex: tex`E[S_e] = \frac{E[S]}{A}, \qquad \mathrm{Var}[S_e] = \frac{\mathrm{Var}[S]}{A^2} + \frac{E[S]\,E[R^2]}{m_f}`,
    },
    {
      label: 'M/G/1/K, where π₀ is the probability that a departure leaves the system empty (exact)',
      tex: tex`P_K = 1 - \frac{1}{\pi_0 + \lambda E[S]}`,
    },
  ],
  corrections: [],
};
