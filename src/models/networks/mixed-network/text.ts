import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'Open classes arrive from outside at a given rate, and closed classes circulate in a given number, through the same ' +
      'stations. With product form, only the open classes can overload the network: they take their share $\\rho_i$ of a ' +
      'station whatever else is there, and the closed classes slow down to fit in the rest.',
    'At a single server that makes a closed network whose demands are stretched by $1/(1 - \\rho_i)$. Its jobs then ' +
      'lengthen the queues that the open classes meet. Several servers, and speeds, are solved exactly too.',
    STATION_TYPES,
    FINITE_CAPACITIES,
  ],
  formulas: [
    {
      label: 'Load of the open classes, which must be under 1 where no job can be lost',
      tex: '\\rho_i = \\frac{1}{c_i} \\sum_{k \\text{ open}} \\lambda_k D_{ki}',
    },
    {
      label: 'A closed class’s time at a single server, with Lᵢ the closed classes’ jobs there',
      tex: 'W_{ki} = \\frac{D_{ki} \\bigl(1 + L_i(N - e_k)\\bigr)}{1 - \\rho_i}, \\qquad X_k = \\frac{N_k}{Z_k + \\sum_i W_{ki}}',
    },
    {
      label: 'An open class’s time at a single server',
      tex: 'W_{ki} = \\frac{D_{ki} \\bigl(1 + L_i(N)\\bigr)}{1 - \\rho_i}',
    },
  ],
  corrections: [],
};
