import type { Paper } from '../paper';
import { analysis } from './analysis';
import { distribution } from './distribution';
import { system } from './system';

const tex = String.raw;
const model = 'clocked-transfer';

export const paper: Paper = {
  summary:
    'One processor collects events and hands them to another in batches, at the ticks of a clock. How often should the clock tick? Every tick costs the receiving processor some time, but every event must wait for a tick. Tran-Gia and Jans solve the two queues together, and find that the period can be too long as well as too short. Between those two stability limits lies a period that minimizes the mean delay.',
  examples: {
    main: {
      model,
      figure: 'fig5',
      label: 'The values of Fig. 5, at a period of our choice',
      sliders: ['period', 'lambda', 'buffer'],
    },
    tight: {
      model,
      params: { lambda: 0.75, period: 5.5, buffer: 5 },
      label: 'The buffer size and overhead of Fig. 3, at a point of our choice',
      sliders: ['lambda', 'period', 'buffer'],
    },
    small: {
      model,
      params: { lambda: 0.4, period: 4, buffer: 2 },
      label: 'A small system of our choice',
      sliders: ['lambda', 'period', 'buffer'],
    },
    optimum: { model, figure: 'fig6', label: 'The values of Fig. 5, with ρ = 0.6', sliders: [] },
    crowded: {
      model,
      params: { lambda: 0.6, buffer: 5, deadline: 12 },
      label: 'A crowded system of our choice',
      sliders: ['deadline', 'period', 'lambda'],
    },
  },
  notation: [
    [tex`\lambda,\ \mu`, 'Arrival rate and service rate'],
    [tex`\rho`, tex`Traffic intensity, $\lambda/\mu$`],
    ['T', 'Clock period'],
    [tex`T_{OH},\ T_S`, 'Overhead, and the active service period that follows it'],
    [tex`S,\ N`, 'Buffer size of the primary queue, and capacity $S + 1$ of the primary system'],
    [tex`X(t),\ Y(t)`, 'Number of events in the primary system and in the secondary queue'],
    [tex`0^+,\ T^-`, 'The instants just after a tick and just before the next'],
    ['P^+(k)', 'Stationary probability of $k$ events in all, just after a tick'],
    ['T_{PQD}', 'Prequeueing delay: the time in the secondary queue'],
    ['T_{WQ}', 'Queueing delay: the time in the primary system, excluding service'],
    ['T_D', 'Total delay, $T_{PQD} + T_{WQ}$'],
    ['t_B', 'Time from an event’s arrival to the next tick'],
    [tex`B_0,\ B_1`, 'Probabilities of rejection at the first tick and at a later one'],
  ],
  sections: [...system, ...analysis, ...distribution],
  additions: [
    {
      title: 'The exact stability region',
      text: 'Open a system that satisfies Eq. 3.3 and is nevertheless unstable.',
      link: '#/clocked-transfer?fig=fig3&lambda=0.8&period=6&buffer=5',
    },
    {
      title: 'Exact delay distributions',
      text: 'The FIFO distribution, which the paper plots but does not derive, and the RANDOM distribution without independent retries. A simulation can check both.',
      link: '#/clocked-transfer?fig=fig8&deadline=40',
    },
    {
      title: 'The coefficient of variation against the period',
      text: 'The paper says that some period minimizes it. This figure finds that period.',
      link: '#/clocked-transfer?fig=variation',
    },
    {
      title: 'Transient behaviour',
      text: 'Eqs. 3.6 and 3.7, applied tick by tick, show how long a backlog lasts.',
      link: '#/clocked-transfer?fig=transient',
    },
    {
      title: 'The system in motion',
      text: 'Watch each batch form and be transferred while you move the sliders.',
      link: '#/clocked-transfer?fig=watch',
    },
  ],
  leftOut: [],
};
