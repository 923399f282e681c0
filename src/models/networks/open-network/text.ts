import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'Jobs of each class arrive from outside, by default as a Poisson process. After each service, a job chooses its next station ' +
      'by its class’s routing matrix. If a row of the matrix sums to less than 1, the remainder is the probability of ' +
      'leaving the network. The traffic equations then give the total arrival rate at each station.',
    'With feedback, the arrivals at a station are not a Poisson process. Yet Jackson’s theorem says that a network of ' +
      'exponential servers has product form: in the steady state the numbers of jobs at the stations are independent, ' +
      'and each is distributed as in an M/M/c queue with that station’s arrival rate.',
    STATION_TYPES,
    'With general interarrival times, or general service times at an FCFS station, there is no product form. The ' +
      'decomposition method, of Whitt’s Queueing Network Analyzer (QNA) and of Factory Physics, then gives an ' +
      'approximation. It describes each flow by its rate and its squared coefficient of variation (SCV), and solves ' +
      'each station alone as a G/G/c queue. A busy station passes on the SCV of its service times, and a lightly ' +
      'loaded one that of its arrivals.',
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
      label: 'Decomposition: mean time in queue at an FCFS station (Allen–Cunneen, approximate)',
      tex: 'W_q \\approx \\frac{C_a^2 + C_s^2}{2}\\, W_q^{M/M/c}',
    },
    {
      label: 'Decomposition: SCV of its departures (the linking equation, approximate)',
      tex: 'C_d^2 \\approx 1 + (1 - \\rho^2)(C_a^2 - 1) + \\frac{\\rho^2 (C_s^2 - 1)}{\\sqrt{c}}',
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
