import type { Term } from '../term';

const tex = String.raw;

export const staffing: Term[] = [
  {
    id: 'sipp',
    name: 'Stationary independent period-by-period (SIPP) rule',
    definition:
      'Sizing each interval of a day as if it were in its steady state, whatever came before. It is what staffing calculators do, and it fails when service times are long beside the intervals.',
    keywords: [
      'workforce management',
      'WFM',
      'staffing calculator',
      'agents per interval',
      'pointwise stationary approximation',
    ],
    phrases: ['SIPP'],
    live: '#/staffing?fig=level',
    liveFirst: true,
  },
  {
    id: 'nonhomogeneous-poisson',
    name: 'Nonhomogeneous Poisson process',
    definition: tex`A Poisson process whose rate changes with time. The count in an interval is Poisson, and its mean is the integral of the rate. Kendall’s notation writes it $M(t)$ or $M_t$.`,
    also: ['nonstationary Poisson process', 'inhomogeneous Poisson process', 'NHPP'],
    keywords: ['time-varying arrivals', 'time-dependent arrival rate', 'rush hour', 'daily peak'],
    phrases: ['nonhomogeneous Poisson process'],
    live: '#/staffing?fig=queue',
  },
  {
    id: 'shrinkage',
    name: 'Shrinkage',
    symbol: 's',
    definition: tex`The fraction of paid time in which staff are not available to serve, because of breaks, training and absence. To have $c$ at work, schedule this many:`,
    formula: tex`\left\lceil \frac{c}{1 - s} \right\rceil`,
    phrases: ['shrinkage'],
    live: '#/staffing?shrinkage=0.3',
  },
  {
    id: 'roster',
    name: 'Roster',
    definition: 'The number of servers on duty in each interval of a day.',
    also: ['rota', 'staffing schedule'],
    keywords: ['shifts', 'headcount'],
    live: '#/staffing?fig=holding',
  },
  {
    id: 'square-root-staffing',
    name: 'Square-root staffing',
    definition: tex`The rule that the servers beyond the offered load $a$ should grow as its square root. With $\beta$ fixed, the probability of waiting then stays about the same as the system grows, while the occupancy rises towards 1.`,
    formula: tex`c = a + \beta \sqrt{a}`,
    keywords: ['Halfin–Whitt', 'QED regime', 'safety staffing'],
    phrases: ['square-root staffing'],
    live: '#/staffing?deadline=0',
  },
];
