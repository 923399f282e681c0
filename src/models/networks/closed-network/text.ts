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
      id: 'closed-network-1',
      title: 'The recurrence lacks a factor',
      text: 'In section 5, each term of the sum for $C_i$ must be multiplied by the demand $\\rho_{ik}$.',
    },
    {
      id: 'closed-network-2',
      title: 'The fourth balance equation names the wrong state',
      text: 'Its left side is the flow out of $(2,0,0)$, so it must have $p(2,0,0)$ where $p(1,1,0)$ is printed.',
    },
    {
      id: 'closed-network-3',
      title: 'The formula for $U_1$ has the wrong rate',
      text:
        'Its factor must be $1/(C\\lambda_1)$, not $1/(C\\lambda_2)$. As printed it would give 0.2745, and the paper’s own ' +
        '0.4118 is right. The second device’s utilization is also printed under the name $U_1$.',
    },
    {
      id: 'closed-network-4',
      title: 'Example 1 swaps two probabilities',
      text: 'They are $p(0,1,1) = 0.2353$ and $p(1,1,0) = 0.1765$. The constant is $17/24 = 0.7083$; the printed 0.709 shifts the later digits.',
    },
    {
      id: 'closed-network-5',
      title: 'Example 1’s first throughput',
      text: 'It is $2 \\times 0.4118 = 0.8235$, not 0.8376.',
    },
    {
      id: 'closed-network-6',
      title: 'Example 2’s constants are mislabelled',
      text: '$C(1,2,1)$ is 1,410,000. The 66,000 printed under the same name is $C(0,2,1)$. The throughputs are right.',
    },
  ],
};
