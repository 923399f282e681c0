import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'A fixed number $N_k$ of jobs of each class circulates among the stations. One cycle makes $v_{ki}$ visits to ' +
      'station $i$, and so demands $D_{ki} = v_{ki} s_{ki}$ of its time. With product form the demands alone ' +
      'decide the throughput, and the order of the visits does not matter. No queue can grow without end: once a ' +
      'station is saturated, more jobs mostly lengthen the queues. With blocking, or a station that slows down as it ' +
      'fills, they can lower the throughput too.',
    STATION_TYPES,
    FINITE_CAPACITIES,
    'Each job holds some memory, and the memory size limits which mixes of jobs can be in the system together. ' +
      'Or jobs give up their memory while they think, and wait for it when they come back. That has no product form, and is ' +
      'approximated by one flow-equivalent station in place of all the queues.',
    'Convolution and mean value analysis are both exact, and both pass through every population up to the present ' +
      'one. Where those are too many, Bard and Schweitzer’s approximation estimates what an arriving job sees from ' +
      'the present population alone.',
  ],
  formulas: [
    {
      label:
        'Product form, with βᵢ(j) the product of min(1, cᵢ), …, min(j, cᵢ), or of the first j load-dependent rates',
      tex: 'p(n) = \\frac{1}{G(N)} \\prod_i \\frac{n_i!}{\\beta_i(n_i)} \\prod_k \\frac{D_{ki}^{\\,n_{ki}}}{n_{ki}!}',
    },
    { label: 'Convolution, adding a single server', tex: 'G_i(n) = G_{i-1}(n) + \\sum_k D_{ki}\\, G_i(n - e_k)' },
    {
      label: 'Throughput under product form, and the utilization of cᵢ servers',
      tex: 'X_k = \\frac{G(N - e_k)}{G(N)}, \\qquad U_{ki} = \\frac{X_k D_{ki}}{c_i}',
    },
    {
      label: 'Mean value analysis, at a single server',
      tex: 'R_{ki}(N) = s_{ki} \\bigl(1 + L_i(N - e_k)\\bigr), \\qquad X_k = \\frac{N_k}{\\sum_i v_{ki} R_{ki}}',
    },
    {
      label: 'Bard–Schweitzer approximation',
      tex: 'L_i(N - e_k) \\approx L_i(N) - \\frac{L_{ki}(N)}{N_k}',
    },
    {
      label: 'Bound for constant service rates, with demand D at servers and Z at delays',
      tex: 'X_k \\le \\min\\left(\\frac{N_k}{D_k + Z_k},\\; \\min_i \\frac{c_i}{D_{ki}}\\right)',
    },
  ],
  corrections: [
    {
      id: 'product-form-exponents',
      title: 'The exponents count the wrong jobs',
      text:
        'Most of the paper’s forms of $g_i$ raise to the power $q_k$, the number of type $k$ jobs in the whole network. The ' +
        'power must be $q_{ik}$, the number at node $i$. For the state above, at the values of Example 2, the printed form gives a “probability” far above 1.',
    },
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
