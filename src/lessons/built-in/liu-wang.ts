import { FORMAT_VERSION } from '#scenario/scenario';
import type { Lesson, Step } from '../lesson';

function system(figure: string, params: object, ...sliders: string[]): Step['scenario'] {
  return { model: 'two-phase', figure, params, sliders };
}

const SERVICE = [
  { path: 'beta', from: 2, to: 12, step: 1 },
  { path: 'mu', from: 10, to: 20, step: 1 },
];

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'First together, then one by one',
  steps: [
    {
      title: 'Two phases, one server',
      note:
        'Tasks gather and are served as one batch, and then each is served alone. The next batch waits until they are ' +
        'all done. With equal service rates, the mean response time is twice that of M/M/1 at every load.',
      hidden: false,
      measures: ['meanResponseTime', 'meanJobs', 'loadLimit'],
      scenario: system('load', {}, 'lambda'),
    },
    {
      title: 'Make the batch service four times as slow',
      note: 'It now takes as long as four individual services. At what load does the system turn unstable?',
      hidden: true,
      measures: ['loadLimit', 'meanResponseTime'],
      scenario: { ...system('load', { beta: 0.25 }, 'beta', 'lambda'), pins: [{ name: 'β = 1', params: { beta: 1 } }] },
    },
    {
      title: 'Share the server between the phases',
      note:
        'The limit stayed at {{2:loadLimit}}, because batches grow until their cost is spread thin. Go back to β = 1, ' +
        'take a load of 0.7, and let the two phases share the server evenly. Will tasks take about as long as under ' +
        'exhaustive service, twice as long, or far longer?',
      hidden: true,
      measures: ['meanResponseTime', 'speedup', 'loadLimit'],
      scenario: system('switching', { lambda: 0.7, policy: 'probabilistic' }, 'p', 'lambda'),
    },
    {
      title: 'Add servers instead',
      note:
        'Far longer, {{3:meanResponseTime}}: sharing keeps batches small, and pulls the limit in to {{3:loadLimit}}. ' +
        'Return to exhaustive service, at a load of 0.8, and give every task a server of its own. What is the ' +
        'speedup over one server?',
      hidden: true,
      measures: ['speedup', 'speedupBound', 'meanResponseTime'],
      scenario: system('speedup', { lambda: 0.8, servers: 'inf' }, 'servers', 'lambda'),
    },
    {
      title: 'Check the printed numbers',
      note:
        'Only {{4:speedup}}, short of the bound of {{4:speedupBound}}, as a new task still waits for the slowest of ' +
        'the batch before it. The paper leaves that wait out, and prints an error δ under 10%. In the last row the ' +
        'exact response time is {{5:meanResponseTime}}, and the true δ is over twice the printed one.',
      hidden: false,
      measures: ['meanResponseTime', 'speedup', 'speedupBound'],
      scenario: system('table2', { lambda: 2 / 3, servers: 'inf' }, 'beta', 'mu'),
    },
    {
      title: 'Exercise: a dispatcher’s delay',
      note:
        'Tasks reach a dispatcher as a Poisson stream of {{lambda}}. It probes the system once for all that have ' +
        'gathered, at the rate {{beta}}, and then places every one of them, each at the rate {{mu}}, before it probes ' +
        'again. A probe starts only once a task is there, and also serves those that arrive during it. Both times are ' +
        'exponential. What is a task’s mean response time?',
      hidden: false,
      measures: ['meanResponseTime', 'meanJobs'],
      ask: { measure: 'meanResponseTime' },
      draw: [{ path: 'lambda', from: 4, to: 9, step: 1 }, ...SERVICE],
      scenario: { ...system('load', {}, 'lambda', 'beta'), unit: 's' },
    },
    {
      title: 'Exercise: the best operating point',
      note:
        'One exhaustive server ends batch services at the rate {{beta}}, and individual ones at {{mu}}. The arrival ' +
        'rate is chosen for the greatest power, which is the load over the mean response time. How many tasks does ' +
        'the system then hold on average?',
      hidden: false,
      measures: ['optimalJobs', 'optimalLoad', 'optimalPower'],
      ask: { measure: 'optimalJobs' },
      draw: SERVICE,
      scenario: { ...system('power', { lambda: 3 }, 'lambda', 'beta'), unit: 's' },
    },
    {
      title: 'Exercise: the price of sharing',
      note:
        'With the server to itself, a batch service ends at the rate {{beta}}, and an individual one at {{mu}}. While ' +
        'both queues hold tasks, the individual one gets the share {{p}} of the server, and the batch the rest. Up to ' +
        'what load λ/μ is the system stable? Ask how fast tasks leave while the individual queue is long.',
      hidden: false,
      measures: ['loadLimit'],
      ask: { measure: 'loadLimit' },
      draw: [...SERVICE, { path: 'p', from: 0.2, to: 0.8, step: 0.1 }],
      scenario: { ...system('switching', { lambda: 2, policy: 'probabilistic' }, 'p', 'beta'), unit: 's' },
    },
  ],
};
