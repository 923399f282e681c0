import type { ModelText } from '#framework';
import { FINITE_CAPACITIES, STATION_TYPES } from '../shared/text';

export const text: ModelText = {
  explanation: [
    'Open and closed classes share the same stations. An open class arrives from outside, by default as a Poisson process, and a ' +
      'closed class has a fixed population. Under product form, only the open classes can overload the network. They ' +
      'use a fraction $U_{O,k}$ of station $k$ whatever else is there, and the closed classes slow down to fit into ' +
      'the rest. The notation is that of Lazowska and others, with $k$ a station and $c$ a class.',
    'At single servers, the closed classes therefore behave as a closed network whose service demands are inflated by ' +
      '$1/(1 - U_{O,k})$, which mean value analysis or convolution solves. Their jobs in turn lengthen the queues that ' +
      'the open classes meet. Several servers and load-dependent service rates are solved exactly too.',
    STATION_TYPES,
    FINITE_CAPACITIES,
  ],
  formulas: [
    {
      label: 'Utilization of mₖ servers by the open classes, which must be below 1 if no job can be lost',
      tex: 'U_{O,k} = \\frac{1}{m_k} \\sum_{c \\text{ open}} \\lambda_c D_{c,k}',
    },
    {
      label: 'Residence time of a closed class at a single server, where Qₖ counts only the closed classes’ jobs',
      tex: 'R_{c,k} = \\frac{D_{c,k} \\bigl(1 + Q_k(N - 1_c)\\bigr)}{1 - U_{O,k}}, \\qquad X_c = \\frac{N_c}{Z_c + \\sum_k R_{c,k}}',
    },
    {
      label: 'Residence time of an open class at a single server',
      tex: 'R_{c,k} = \\frac{D_{c,k} \\bigl(1 + Q_k(N)\\bigr)}{1 - U_{O,k}}',
    },
  ],
  corrections: [],
};
