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
        'Tasks gather and are served as one batch, and then each is served alone. The next batch waits until they have ' +
        'all departed. When the two service rates are equal, the mean response time is twice that of M/M/1 at every load.',
      hidden: false,
      measures: ['meanResponseTime', 'meanJobs', 'loadLimit'],
      scenario: system('load', {}, 'lambda'),
    },
    {
      title: 'Make the batch service four times as slow',
      note: 'A batch service now takes as long as four individual services. At what offered load λ/μ does the system become unstable?',
      hidden: true,
      measures: ['loadLimit', 'meanResponseTime'],
      scenario: { ...system('load', { beta: 0.25 }, 'beta', 'lambda'), pins: [{ name: 'β = 1', params: { beta: 1 } }] },
    },
    {
      title: 'Share the server between the phases',
      note:
        'The stability limit stayed at {{2:loadLimit}}, because a slower batch service gathers larger batches. Go ' +
        'back to β = 1, take an offered load of 0.7, and let the two phases share the server equally. Will tasks ' +
        'take about as long as under exhaustive service, twice as long, or far longer?',
      hidden: true,
      measures: ['meanResponseTime', 'speedup', 'loadLimit'],
      scenario: system('switching', { lambda: 0.7, policy: 'probabilistic' }, 'p', 'lambda'),
    },
    {
      title: 'Add servers instead',
      note:
        'They take far longer: {{3:meanResponseTime}} on average. Sharing keeps the batches small, which lowers ' +
        'the stability limit to {{3:loadLimit}}. Return to exhaustive service, at an offered load of 0.8, and ' +
        'give every task a server of its own. What is the speedup over one server?',
      hidden: true,
      measures: ['speedup', 'speedupBound', 'meanResponseTime'],
      scenario: system('speedup', { lambda: 0.8, servers: 'inf' }, 'servers', 'lambda'),
    },
    {
      title: 'Check the printed numbers',
      note:
        'The speedup is only {{4:speedup}}, against a bound of {{4:speedupBound}}, because a new task still waits ' +
        'for the slowest task of the batch before it. The paper leaves that wait out, and prints an error δ under ' +
        '10%. In the last row the exact mean response time is {{5:meanResponseTime}}, and the true δ is over ' +
        'twice the printed one.',
      hidden: false,
      measures: ['meanResponseTime', 'speedup', 'speedupBound'],
      scenario: system('table2', { lambda: 2 / 3, servers: 'inf' }, 'beta', 'mu'),
    },
    {
      title: 'Exercise: a dispatcher’s delay',
      note:
        'Tasks reach a dispatcher as a Poisson process of rate {{lambda}}. It probes the system once for all that have ' +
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
        'One exhaustive server has a batch service rate of {{beta}} and an individual service rate of {{mu}}. The ' +
        'arrival rate is chosen to maximize power, which is the offered load divided by the mean response time. ' +
        'What is the mean number of tasks in the system?',
      hidden: false,
      measures: ['optimalJobs', 'optimalLoad', 'optimalPower'],
      ask: { measure: 'optimalJobs' },
      draw: SERVICE,
      scenario: { ...system('power', { lambda: 3 }, 'lambda', 'beta'), unit: 's' },
    },
    {
      title: 'Exercise: the price of sharing',
      note:
        'The batch service rate is {{beta}}, and the individual service rate is {{mu}}. While both queues hold ' +
        'tasks, the individual queue gets a fraction {{p}} of the server, and the batch gets the rest. Up to what ' +
        'offered load λ/μ is the system stable? Hint: find the departure rate while the individual queue is long.',
      hidden: false,
      measures: ['loadLimit'],
      ask: { measure: 'loadLimit' },
      draw: [...SERVICE, { path: 'p', from: 0.2, to: 0.8, step: 0.1 }],
      scenario: { ...system('switching', { lambda: 2, policy: 'probabilistic' }, 'p', 'beta'), unit: 's' },
    },
  ],
};
