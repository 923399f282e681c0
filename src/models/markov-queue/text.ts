import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`Customers arrive at random at rate $\lambda$, and $c$ servers take them from one queue in order of arrival. A service lasts an exponential time with mean $1/\mu$. The load $\rho = \lambda/(c\mu)$ is the work that arrives over the work that the servers can do, and a queue with no other limit settles only if $\rho < 1$.`,
    tex`Three things can hold the queue down at any load. With a capacity $K$, an arrival that finds $K$ customers present is turned away. With $N$ sources, such as machines that break down, each sends its customer at rate $\lambda$ and is then silent until that customer leaves. With abandonment, each waiting customer gives up at rate $\theta$.`,
    tex`Kendall’s notation names the result as arrivals / service / $c$ / $K$ / $N$, where M stands for memoryless and “+M” for abandonment. In every case the number in the system moves up or down by one at a time, so one birth–death chain gives all the answers exactly.`,
  ],
  formulas: [
    {
      label: 'Steady state',
      tex: tex`p_n = p_0 \prod_{k=1}^{n} \frac{\lambda_{k-1}}{\mu_k}`,
    },
    {
      label: 'Births and deaths',
      tex: tex`\lambda_n = \lambda \text{ or } (N-n)\lambda \;\; (n < K), \qquad \mu_n = \min(n, c)\,\mu + (n-c)^+\theta`,
    },
    {
      label: 'Little’s law',
      tex: tex`L = \bar\lambda W, \qquad L_q = \bar\lambda W_q, \qquad \bar\lambda = \sum_{n<K} \lambda_n p_n`,
    },
    {
      label: 'M/M/1',
      tex: tex`p_n = (1-\rho)\rho^n, \qquad W = \frac{1}{\mu - \lambda}`,
    },
    {
      label: 'Erlang B and C',
      tex: tex`B = \frac{a^c/c!}{\sum_{k=0}^{c} a^k/k!}, \qquad C = \frac{B}{1 - \rho + \rho B}, \qquad a = \frac{\lambda}{\mu}`,
    },
    {
      label: 'M/M/c',
      tex: tex`W_q = \frac{C}{c\mu - \lambda}, \qquad P(\text{wait} > t) = C\,e^{-(c\mu-\lambda)t}`,
    },
  ],
  corrections: [],
};
