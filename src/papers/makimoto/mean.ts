import type { Section } from '../paper';

export const mean: Section = {
  id: 'mean',
  number: '3',
  title: 'The mean response time',
  example: 'sizing',
  blocks: [
    'Solve the chain for one $m$ after another, and a pattern appears. Each further thread changes the mean ' +
      'response time by a nearly constant fraction $\\kappa$ of the change before. The paper reports this from ' +
      'experiments, and does not prove it.',
    { result: '2', name: 'Geometric convergence, beside the exact difference' },
    'A geometric sequence is a straight line on a log axis, so the second panel of Fig. 3 tests the pattern. ' +
      'Lower the SCV of service times towards 1, and the first curve flattens: with exponential service times, ' +
      'the number of threads has no effect on the mean.',
    { figure: 'fig3', label: 'Fig. 3', sliders: ['threads', 'lambda', 'service.scv'] },
    'With Poisson arrivals, the fitted $\\kappa$ turns out to be close to $\\rho$. A rough reason is that one ' +
      'more thread matters only while more than $m$ requests are present, and under processor sharing the ' +
      'probability of that is $\\rho^{m+1}$.',
    { figure: 'table1', label: 'Table 1', sliders: ['lambda', 'service.scv'] },
    {
      erratum: 'table1-ph',
      printed: '$\\kappa = 0.61$ at $\\rho = 0.6$',
      computed: { result: 'decay-rate', example: 'table1-ph' },
    },
  ],
};

export const planning: Section = {
  id: 'planning',
  title: 'A formula for the number of threads',
  example: 'sizing',
  blocks: [
    'With Poisson arrivals both ends of the curve are known exactly. One thread is the M/G/1 queue, where ' +
      'variable service times hurt because short requests get stuck behind long ones.',
    { result: '3', name: 'One thread: the Pollaczek–Khinchine formula' },
    'With unlimited threads no request is stuck behind another. The mean response time then depends on the ' +
      'service-time distribution only through its mean.',
    { result: '4', name: 'Unlimited threads: processor sharing' },
    'Now join the two ends by steps of $c\\rho^m$. The steps must add up to the difference between the ends, ' +
      'which fixes $c = (1 - C_s^2)/(2\\mu)$. The result is Eq. 3 with $\\rho^m$ in place of $\\rho$ in its ' +
      'last numerator.',
    { result: '5', name: 'Approximate mean response time' },
    'By this formula, threads help when $C_s^2 > 1$ and do harm when $C_s^2 < 1$. To plan capacity, set it ' +
      'equal to a target $RT_{\\max}$ and solve for $m$. Lower the target towards the value of Eq. 4, and the ' +
      'number of threads grows without bound.',
    { result: 'threads', name: 'Threads for a target' },
    { erratum: 'threads-logarithm', printed: { result: 'threads-printed' }, computed: { result: 'threads-corrected' } },
  ],
};

export const otherArrivals: Section = {
  id: 'other-arrivals',
  title: 'When arrivals are not Poisson',
  example: 'bursty',
  blocks: [
    'For other arrival processes neither end has a formula, and $\\kappa$ can be far from $\\rho$. The ' +
      'paper’s remedy is to solve the chain for a few small $m$, fit $c$ and $\\kappa$ by regression, and add ' +
      'up the geometric series. Here the requests arrive in bursts.',
    { result: 'extrapolation', name: 'Extrapolated mean response time' },
  ],
};
