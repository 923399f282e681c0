import { PAPER_WORK } from '#distributions/kinds/phase-type';
import { FORMAT_VERSION } from '#scenario/scenario';
import type { Lesson, Step } from '../lesson';

function server(figure: string, params: object, ...sliders: string[]): Step['scenario'] {
  return { model: 'limited-sharing', unit: 's', figure, params, sliders };
}

const MEANS = ['meanResponseTime', 'waitProbability', 'load'];
const TRAFFIC = [
  { path: 'lambda', from: 2, to: 4.5, step: 0.5 },
  { path: 'meanService', from: 0.1, to: 0.2, step: 0.02 },
];
const SCV = { path: 'service.scv', from: 2, to: 10, step: 1 };
const THREADS = { path: 'threads', from: 2, to: 6, step: 1 };

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'How many threads?',
  steps: [
    {
      title: 'One processor, one thread',
      note: 'The mean service time is {{meanService}}: most requests need less, and a few need far more. The utilization is {{load %}}, and the mean response time is {{meanResponseTime}}. Watch what one long request does to the queue.',
      hidden: false,
      measures: MEANS,
      scenario: server('watch', { threads: 1 }, 'threads'),
    },
    {
      title: 'Ten threads on the same processor',
      note: 'Threads add no processing capacity: with ten requests in service, each gets a tenth of the processor. Will the mean response time rise, fall, or stay at {{1:meanResponseTime}}?',
      hidden: true,
      measures: MEANS,
      scenario: server('fig3', { threads: 10 }, 'threads', 'service.scv'),
    },
    {
      title: 'Service times that vary less',
      note: 'The mean fell to {{2:meanResponseTime}}, because short requests overtake long ones. Now the service times are Erlang, with the same mean but a smaller SCV. Will ten threads give a lower or a higher mean response time than one thread?',
      hidden: true,
      measures: MEANS,
      scenario: server('fig3', { threads: 10, service: { kind: 'erlang', stages: 2 } }, 'threads'),
    },
    {
      title: 'The unluckiest requests',
      note: 'The mean rose with the threads, to {{3:meanResponseTime}}: requests of similar length gain less by overtaking than they lose by sharing. Now take the paper’s own example, where service times are hyperexponential and more threads lower the mean. Which leaves the fewest requests unfinished after {{deadline}}: one thread, three or five?',
      hidden: true,
      measures: ['responseTimeTail', 'meanResponseTime'],
      scenario: server('fig4', { lambda: 3, threads: 5, service: PAPER_WORK, deadline: 16 }, 'deadline', 'threads'),
    },
    {
      title: 'Sizing for a promise',
      note: 'One thread left the fewest. Five left several times as many, because sharing slows the longest requests. So the right number of threads depends on what you promise. Our first server needs {{5:threadsForQuantile}} threads to finish {{5:quantile %}} of its requests within {{5:deadline}}. Move the deadline to 2 s, and no number of threads is enough.',
      hidden: false,
      measures: ['threadsForQuantile', 'responseTimeTail', 'meanResponseTime'],
      scenario: server('deadline', {}, 'deadline', 'quantile', 'threads'),
    },
    {
      title: 'Exercise: a single thread',
      note: 'Requests reach a server as a Poisson process of rate {{lambda}}, and one thread serves them in order of arrival. Service times have a mean of {{meanService}} and a squared coefficient of variation (SCV) of {{service.scv}}. What is the mean response time?',
      hidden: false,
      measures: MEANS,
      ask: { measure: 'meanResponseTime' },
      draw: [...TRAFFIC, SCV],
      scenario: server('load', { threads: 1 }, 'lambda', 'service.scv'),
    },
    {
      title: 'Exercise: the paper’s approximation',
      note: 'A processor is shared by at most {{threads}} requests. They arrive as a Poisson process of rate {{lambda}}. Service times have a mean of {{meanService}} and a squared coefficient of variation (SCV) of {{service.scv}}. Estimate the mean response time by the paper’s Eq. 5. It starts from the mean with one thread, and each further thread multiplies the excess over processor sharing by ρ.',
      hidden: false,
      measures: ['approxResponseTime', 'meanResponseTime', 'load'],
      ask: { measure: 'approxResponseTime' },
      draw: [...TRAFFIC, SCV, THREADS],
      scenario: server('fig3', {}, 'threads', 'service.scv'),
    },
    {
      title: 'Exercise: all threads taken',
      note: 'A processor is shared by at most {{threads}} requests. They arrive as a Poisson process of rate {{lambda}}, and service times are exponential with a mean of {{meanService}}. What is the probability that a request must wait for a thread?',
      hidden: false,
      measures: ['waitProbability', 'meanWaitingTime', 'load'],
      ask: { measure: 'waitProbability' },
      draw: [...TRAFFIC, THREADS],
      scenario: server('waiting', { service: { kind: 'exponential' } }, 'threads', 'lambda'),
    },
  ],
};
