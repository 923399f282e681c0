import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'Jobs of several classes arrive in Poisson streams. After each service a job picks its next station from its ' +
      'class’s routing matrix, or leaves with whatever chance the row lacks of 1. Flows with feedback are not ' +
      'Poisson. Yet where the network has product form, every station holds as many jobs as it would alone under ' +
      'Poisson arrivals, independently of the others. The traffic equations are then all there is to solve.',
    STATION_TYPES,
    FINITE_CAPACITIES,
    'A station may keep a stock of $S$ memory slots. Each service uses one, and the stock is refilled the moment it ' +
      'runs out. No job ever waits for a slot, so $S$ only trades the size of the stock against the rate of refills.',
  ],
  formulas: [
    {
      label: 'Traffic equations, where no job is lost',
      tex: '\\lambda_{ki} = f\\gamma_{ki} + \\sum_j \\lambda_{kj} P^{(k)}_{ji}',
    },
    {
      label: 'Load, which must be under 1 where no job can be lost',
      tex: '\\rho_i = \\frac{1}{c_i} \\sum_k \\lambda_{ki} s_{ki}',
    },
    {
      label: 'Time a visit at cᵢ servers under product form, with Erlang’s delay formula C',
      tex: 'R_{ki} = s_{ki} \\left(1 + \\frac{C(c_i, c_i\\rho_i)}{c_i (1 - \\rho_i)}\\right)',
    },
    {
      label: 'Little’s law, where no job is lost',
      tex: 'L_{ki} = \\lambda_{ki} R_{ki}, \\qquad R = \\frac{\\sum_{k,i} L_{ki}}{f \\sum_{k,i} \\gamma_{ki}}',
    },
    { label: 'Slots in stock, and refills', tex: 'I_i = \\frac{S_i + 1}{2}, \\qquad \\frac{\\lambda_i}{S_i}' },
  ],
  corrections: [
    {
      id: 'routing-entries',
      title: 'Two routing probabilities are ten times too large',
      text: 'The paper’s flows of 0.385 and 0.1575 need routing probabilities of 0.02 and 0.01. Its later numbers all follow from those flows, so the error is in the matrices.',
    },
    {
      id: 'sojourn-time',
      title: 'The division is slightly off',
      text: 'The mean time in system is $9.894/35 = 0.28269$ hours.',
    },
    {
      id: 'transposed-digits',
      title: 'Two digits are transposed',
      text: 'The mean number of type 1 jobs at node 3 is 0.162. Only with that value do the two types add up to the node’s total.',
    },
  ],
};
