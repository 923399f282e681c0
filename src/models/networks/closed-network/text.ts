import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'A fixed population of $N$ jobs circulates among the stations. In one cycle a job makes $V_k$ visits to station ' +
      '$k$, each with a mean service time $S_k$, so its service demand there is $D_k = V_k S_k$. The time that it ' +
      'spends at delay stations is its think time $Z$, and the rest of the cycle is its response time $R$. With ' +
      'several classes, each of these has a further index $c$. The notation is that of Lazowska and others.',
    'Gordon and Newell showed that a closed network of exponential servers has a stationary distribution of product ' +
      'form. The service demands alone then decide the throughput, and the order of the visits does not matter. Once ' +
      'the bottleneck is saturated, more jobs mostly lengthen the queues. With blocking, or a station that slows ' +
      'down as it fills, they can also lower the throughput.',
    STATION_TYPES,
    'Mean value analysis (MVA), due to Reiser and Lavenberg, and Buzen’s convolution algorithm are both exact. Both ' +
      'work through every population up to the present one. If there are too many of those, the approximation of Bard ' +
      'and Schweitzer estimates what an arriving job sees from the present population alone.',
    FINITE_CAPACITIES,
    'Each job holds some memory, so the memory size limits which mixes of jobs can be in the system together. ' +
      'Alternatively, jobs can release their memory while they think, and queue for it when they return. That ' +
      'network has no product form, so it is approximated by replacing all the queueing stations with one ' +
      'flow-equivalent station.',
  ],
  formulas: [
    {
      label: 'Forced flow law, and the utilization law for mₖ servers',
      tex: 'X_{c,k} = V_{c,k} X_c, \\qquad U_{c,k} = \\frac{X_c D_{c,k}}{m_k}',
    },
    { label: 'Response time law', tex: 'R_c = \\frac{N_c}{X_c} - Z_c' },
    {
      label: 'Mean value analysis at single servers, from the network with one job of class c fewer',
      tex: 'R_{c,k}(N) = D_{c,k} \\bigl(1 + Q_k(N - 1_c)\\bigr), \\qquad X_c = \\frac{N_c}{Z_c + \\sum_k R_{c,k}}',
    },
    {
      label: 'Bard–Schweitzer approximation',
      tex: 'Q_k(N - 1_c) \\approx Q_k(N) - \\frac{Q_{c,k}(N)}{N_c}',
    },
    {
      label: 'Product form (BCMP), where αₖ(j) is min(j, mₖ) or the load-dependent rate with j jobs',
      tex: 'p(n) = \\frac{1}{G(N)} \\prod_k \\frac{n_k!}{\\alpha_k(1) \\cdots \\alpha_k(n_k)} \\prod_c \\frac{D_{c,k}^{\\,n_{c,k}}}{n_{c,k}!}',
    },
    {
      label: 'Buzen’s convolution algorithm, adding a single server, and the throughput that it gives',
      tex: 'G_k(n) = G_{k-1}(n) + \\sum_c D_{c,k}\\, G_k(n - 1_c), \\qquad X_c = \\frac{G(N - 1_c)}{G(N)}',
    },
    {
      label: 'Asymptotic bound for constant service rates, where D is the total demand at the queueing stations',
      tex: 'X_c \\le \\min\\left(\\frac{N_c}{D_c + Z_c},\\; \\min_k \\frac{m_k}{D_{c,k}}\\right)',
    },
  ],
  corrections: [
    {
      id: 'recurrence-factor',
      title: 'The recurrence lacks a factor',
      text:
        'Each term of the sum must be multiplied by $\\rho_{ik}$. Without that factor, the constant would not depend on the ' +
        'service rates of any node but node 0. The paper’s own Example 2 has the right values.',
    },
    {
      id: 'fourth-balance-equation',
      title: 'The fourth balance equation names the wrong state',
      text: 'Its left side is the flow out of state $(2,0,0)$, so it must have $p(2,0,0)$ where $p(1,1,0)$ is printed.',
    },
    {
      id: 'extra-constant',
      title: 'One probability is normalized twice',
      text: 'The constant belongs in $p(2,0,0)$ once, as in the other three probabilities. The paper’s numerical example uses the right form.',
    },
    {
      id: 'utilization-rate',
      title: 'The formula for $U_1$ has the wrong rate',
      text:
        'Its factor must be $1/(C\\lambda_1)$, not $1/(C\\lambda_2)$. At the paper’s rates the printed formula gives 0.2745, ' +
        'while the paper’s own value of 0.4118 is right. The paper also writes $U_1$ for the second device’s $U_2$.',
    },
    {
      id: 'swapped-probabilities',
      title: 'Two probabilities are swapped',
      text:
        'They are $p(0,1,1) = 0.2353$ and $p(1,1,0) = 0.1765$. The last digits differ through rounding: the paper takes ' +
        '$C = 17/24 = 0.7083$ as 0.709.',
    },
    {
      id: 'first-throughput',
      title: 'The throughput of job 1 is miscalculated',
      text: 'The paper’s own $U_1$ and $\\lambda_1$ give 0.8235, to within rounding.',
    },
    {
      id: 'mislabelled-constants',
      title: 'Two constants have the same name',
      text: '$C_1(1,2,1)$ is 1,410,000. The 66,000 printed under the same name is $C_1(0,2,1)$. The throughputs are right.',
    },
  ],
};
