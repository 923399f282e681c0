import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`Customers arrive in a Poisson process of rate $\lambda$, and $c$ servers take them from one queue, first come, first served. A service time is exponential with mean $1/\mu$. The offered load $r = \lambda/\mu$ is the mean number of servers that the arrivals would keep busy, and the utilization of M/M/c is $\rho = r/c$. That queue has a steady state only if $\rho < 1$.`,
    tex`Each of three things keeps the queue stable at any load. With a capacity $K$, an arrival that finds $K$ customers present is blocked. With $N$ sources, such as machines that break down, each source sends a customer at rate $\lambda$, and sends no other until that one has left. With abandonment (reneging), each waiting customer leaves unserved at rate $\theta$.`,
    tex`The rates may also come from a table. With balking, an arrival that finds $n$ customers joins with probability $b_n$. With load-dependent service rates, each busy server works at rate $s_n\mu$. The last row of a table holds for every larger $n$, so the last rows decide whether the queue is stable. With $Y$ spares, all $N$ machines keep working until more than $Y$ are broken.`,
    tex`Kendall’s notation names a queue as arrivals / service / $c$ / $K$ / $N$, where M stands for memoryless, M(n) for a load-dependent rate and “+M” for abandonment. In every case the number in system moves up or down by one at a time, so it is a birth–death process, and every answer is exact. The symbols are those of Gross and Harris.`,
  ],
  formulas: [
    {
      label: 'Stationary distribution',
      tex: tex`P_n = P_0 \prod_{k=1}^{n} \frac{\lambda_{k-1}}{\mu_k}`,
    },
    {
      label: 'Birth and death rates',
      tex: tex`\lambda_n = \lambda \text{ or } (N-n)\lambda \;\; (n < K), \qquad \mu_n = \min(n, c)\,\mu + (n-c)^+\theta`,
    },
    {
      label: 'With balking, spares and load-dependent service rates',
      tex: tex`\lambda_n = b_n \lambda \text{ or } \min(N, N+Y-n)\,b_n \lambda, \qquad \mu_n = \min(n, c)\,s_n \mu + (n-c)^+\theta`,
    },
    {
      label: 'Little’s law, without abandonment',
      tex: tex`L = \lambda_{\text{eff}} W, \qquad L_q = \lambda_{\text{eff}} W_q, \qquad \lambda_{\text{eff}} = \sum_{n<K} \lambda_n P_n`,
    },
    {
      label: 'M/M/1',
      tex: tex`P_n = (1-\rho)\rho^n, \qquad W = \frac{1}{\mu - \lambda}`,
    },
    {
      label: 'Erlang B and C',
      tex: tex`B = \frac{r^c/c!}{\sum_{k=0}^{c} r^k/k!}, \qquad C = \frac{B}{1 - \rho + \rho B}, \qquad r = \frac{\lambda}{\mu}`,
    },
    {
      label: 'M/M/c',
      tex: tex`W_q = \frac{C}{c\mu - \lambda}, \qquad P(T_q > t) = C\,e^{-(c\mu-\lambda)t}`,
    },
  ],
  corrections: [],
};
