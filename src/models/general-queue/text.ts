import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`Customers arrive at rate $\lambda$, and $c$ servers take them from one queue in order of arrival. Gaps and service times are independent, and each is described by its mean and its variability: the squared coefficient of variation, or variance over squared mean. That is 0 for a constant time (D) and 1 for an exponential one (M); G stands for any other.`,
    tex`Below a load of 1, all waiting comes from variability: clockwork arrivals with constant service never wait. In heavy traffic the wait is close to a product of three factors, one for the variability, one for the load and one for the length of a service.`,
    'The answer is exact for M/G/1, and for M/M/c, M/D/c, D/M/c and D/D/c. Elsewhere two moments do not settle it, and the Allen–Cunneen formula, which is Kingman’s for one server, is labelled approximate. Its relative error vanishes as the load nears 1, and can be large at light loads. Beside it stands the exact wait for gamma-distributed times, where that is known: for one server, and for exponential service. The simulation draws those same times.',
  ],
  formulas: [
    {
      label: 'Pollaczek–Khinchine (M/G/1, exact)',
      tex: tex`W_q = \frac{1 + c_s^2}{2}\cdot\frac{\rho}{1-\rho}\cdot E[S]`,
    },
    {
      label: 'Kingman (G/G/1, approximate)',
      tex: tex`W_q \approx \frac{c_a^2 + c_s^2}{2}\cdot\frac{\rho}{1-\rho}\cdot E[S]`,
    },
    {
      label: 'Allen–Cunneen (G/G/c, approximate; C is Erlang’s)',
      tex: tex`W_q \approx \frac{c_a^2 + c_s^2}{2}\cdot\frac{C}{c\,(1-\rho)}\cdot E[S], \qquad \rho = \frac{\lambda E[S]}{c}`,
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
      label: 'Spitzer (G/G/1, exact)',
      tex: tex`W_q = \sum_{n \ge 1} \frac{E[(n \text{ services} - n \text{ gaps})^+]}{n}`,
    },
  ],
  corrections: [],
};
