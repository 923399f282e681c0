import { EXAMPLE_2 } from '#models/networks/closed-network/presets';
import { SINGLE_SERVERS } from '#models/networks/open-network/presets';
import type { Paper } from '../paper';
import { closedNetwork } from './closed-network';
import { numericalExamples } from './examples';
import { openNetwork } from './open-network';

const tex = String.raw;

const OPEN = { model: 'open-network', figure: 'example', params: SINGLE_SERVERS };
const FIRST = { model: 'closed-network', figure: 'example1' };
const SECOND = { model: 'closed-network', figure: 'example2' };

const AT_EXAMPLE_2 = [
  '#/closed-network?stations=2&classes=3&memory=10',
  ...EXAMPLE_2.stations.map(({ name, type }, i) => `stations.${i}.name=${name}&stations.${i}.type=${type}`),
  ...EXAMPLE_2.classes.flatMap((type, k) =>
    Object.entries(type).map(([field, value]) => `classes.${k}.${field}=${String(value).replace(' ', '%20')}`),
  ),
].join('&');

export const paper: Paper = {
  summary:
    'A computer’s memory holds only so many jobs, and jobs differ in what they ask of the processor and the disks. Which mix should it admit? The paper applies the product-form theory of queueing networks to this question: first to an open network with several types of job, and then to a closed central server network. One normalizing constant gives every utilization and throughput, and the last example uses it to compare two mixes that fill the same memory.',
  examples: {
    open: {
      ...OPEN,
      label: 'Section 3, with our service rates',
      sliders: ['traffic', 'classes.0.arrivals.0'],
    },
    'open-printed': { ...OPEN, label: 'Section 3, with our service rates', sliders: [] },
    slots: {
      ...OPEN,
      params: {
        ...SINGLE_SERVERS,
        stations: SINGLE_SERVERS.stations.with(0, { ...SINGLE_SERVERS.stations[0], slots: 10 }),
      },
      label: 'Section 3, with our choice of slots',
      sliders: ['stations.0.slots', 'traffic'],
    },
    general: {
      model: 'closed-network',
      figure: 'fig2',
      params: { stations: EXAMPLE_2.stations, classes: EXAMPLE_2.classes },
      label: 'Example 2, with unlimited memory',
      sliders: ['classes.0.population', 'classes.1.serviceTimes.0', 'classes.2.serviceTimes.0'],
    },
    first: {
      ...FIRST,
      label: 'The rates of section 7',
      sliders: ['classes.0.serviceTimes.0', 'classes.1.serviceTimes.2'],
    },
    'first-printed': { ...FIRST, label: 'The rates of section 7', sliders: [] },
    second: {
      ...SECOND,
      label: 'Example 2, first mix',
      sliders: ['classes.0.serviceTimes.0', 'classes.2.serviceTimes.0'],
    },
    'second-printed': { ...SECOND, label: 'Example 2, first mix', sliders: [] },
  },
  notation: [
    ['i,\\ k', 'A node (station), and a type (class) of job'],
    [tex`r_i^{(k)},\ \lambda_i^{(k)}`, 'Arrival rate of type $k$ at node $i$: from outside, and in all'],
    ['R^{(k)}', 'Routing matrix of type $k$'],
    ['L_i^{(k)}', 'Mean number of type $k$ at node $i$'],
    ['S', 'Number of memory slots'],
    [tex`q_k,\ q_{ik}`, 'Jobs of type $k$ in the closed network, and at node $i$.'],
    ['r_i', 'Jobs of all types at node $i$'],
    [tex`v_{ik},\ \mu_{ik}`, 'Visit ratio and service rate of type $k$ at node $i$'],
    [tex`\rho_{ik}`, 'Relative utilization, which the course calls the service demand $D$'],
    [tex`C(\cdot)`, 'Normalizing constant, often written $G$'],
    ['u_{ik}', 'Utilization of node $i$ by type $k$'],
    ['E[T_k]', 'Throughput of type $k$: a rate, not a time'],
    ['p(n_0, n_1, n_2)', 'Stationary probability of these numbers at the CPU and the two devices'],
    [tex`\mu_k,\ \lambda_k`, 'In sections 6 and 7, the service rates of job $k$ at the CPU and at its device'],
  ],
  symbols: { 'classes.0.population': 'q_{1}' },
  sections: [...openNetwork, ...closedNetwork, ...numericalExamples],
  additions: [
    {
      title: 'Every mix that fits',
      text: 'The paper compares two mixes. Queuescope ranks all 48 that fit in the memory of Example 2.',
      link: `${AT_EXAMPLE_2}&fig=mixes`,
    },
    {
      title: 'What more memory would buy',
      text: 'Plot the throughput against the size of the memory, for the present proportions and for the best mix.',
      link: `${AT_EXAMPLE_2}&fig=memory`,
    },
    {
      title: 'Mean value analysis',
      text: 'The paper mentions MVA but does not use it. Follow it step by step, and see it agree with convolution.',
      link: `${AT_EXAMPLE_2}&fig=working`,
    },
    {
      title: 'The cost of a stock of slots',
      text: 'See how the number of slots trades the mean stock against the rate of refills.',
      link: '#/open-network?fig=slots',
    },
    {
      title: 'Open and closed classes together',
      text: 'Draw your own network, in which a stream of arrivals competes with a fixed population of jobs.',
      link: '#/mixed-network',
    },
  ],
  leftOut: [],
};
