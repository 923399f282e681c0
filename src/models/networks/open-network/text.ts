import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'Jobs of each class arrive from outside as a Poisson process. After each service, a job chooses its next station ' +
      'by its class’s routing matrix. If a row of the matrix sums to less than 1, the remainder is the probability of ' +
      'leaving the network. The traffic equations then give the total arrival rate at each station.',
    'With feedback, the arrivals at a station are not a Poisson process. Yet Jackson’s theorem says that a network of ' +
      'exponential servers has product form: in the steady state the numbers of jobs at the stations are independent, ' +
      'and each is distributed as in an M/M/c queue with that station’s arrival rate.',
    STATION_TYPES,
    FINITE_CAPACITIES,
    'A station may keep a stock of $S$ memory slots. Each service uses one, and the stock is refilled the moment it ' +
      'runs out. No job ever waits for a slot, so $S$ only trades the size of the stock against the rate of refills.',
  ],
  formulas: [
    {
      label: 'Traffic equations for class k, if no job is lost',
      tex: '\\lambda_{k,i} = f\\gamma_{k,i} + \\sum_j \\lambda_{k,j} P^{(k)}_{j,i}',
    },
    {
      label: 'Utilization of station i, which must be below 1 if no job can be lost',
      tex: '\\rho_i = \\frac{1}{c_i} \\sum_k \\lambda_{k,i}\\, E[S_{k,i}]',
    },
    {
      label: 'Mean time per visit under product form (Jackson, BCMP), where C is the Erlang C formula',
      tex: 'W_{k,i} = E[S_{k,i}] \\left(1 + \\frac{C(c_i, c_i\\rho_i)}{c_i (1 - \\rho_i)}\\right)',
    },
    {
      label: 'Little’s law, if no job is lost',
      tex: 'L_{k,i} = \\lambda_{k,i} W_{k,i}, \\qquad W = \\frac{\\sum_{k,i} L_{k,i}}{f \\sum_{k,i} \\gamma_{k,i}}',
    },
    {
      label: 'Mean number of slots in stock, and the refill rate',
      tex: '\\frac{S + 1}{2}, \\qquad \\frac{\\lambda_i}{S}',
    },
  ],
  corrections: [
    {
      id: 'open-network-1',
      title: 'Two routing entries are ten times too large',
      text: 'The printed flows 0.385 and 0.1575 need routing probabilities of 0.02 and 0.01, where 0.2 and 0.1 are printed.',
    },
    {
      id: 'open-network-2',
      title: 'Two digits are swapped',
      text: 'Type 1 has 0.162 jobs at node 3, not 0.612. Only then do the two types add up to the node’s total.',
    },
    {
      id: 'open-network-last',
      title: 'The response time is misdivided',
      text: 'It is $9.8942/35 = 0.28269$ hours, not 0.28312.',
    },
  ],
};
