import type { Lesson } from '../lesson';

const dock = {
  model: 'markov-queue',
  unit: 'h',
  params: { lambda: 12, mu: 5, servers: 3 },
  formulas: 'wage = 20 // a crew, an hour\nholding = 50 // a truck, an hour\ncost = wage*servers + holding*meanJobs',
  goal: { aim: 'minimize', measure: 'formulas.cost', vary: { path: 'servers', from: 1, to: 12 } },
};

const fast = { lambda: 0.3, mu: 0.4, servers: 1 };
const slow = { lambda: 0.3, mu: 0.2, servers: 2 };
const machines = {
  model: 'markov-queue',
  unit: 'min',
  figure: 'compare',
  params: slow,
  pins: [
    { name: 'One fast', params: fast },
    { name: 'Two slow', params: slow },
  ],
};

const clerk = { lambda: 1 / 6, meanService: 4.5, serviceScv: 1 / 9 };

export const lesson: Lesson = {
  version: 1,
  title: 'From a problem to a decision',
  steps: [
    {
      title: 'What does waiting cost?',
      note: 'Trucks reach a dock at {{lambda}}, and a crew unloads {{mu}}. A crew costs {{formulas.wage}} an hour, and a truck at the dock {{formulas.holding}} an hour. The hourly cost is $c \\cdot {{formulas.wage}} + L \\cdot {{formulas.holding}}$, which is {{formulas.cost}} with {{servers}} crews. It is lowest at $c = {{goal.at}}$.',
      hidden: false,
      measures: ['formulas.cost', 'meanJobs', 'meanWaitingTime', 'utilization'],
      scenario: {
        ...dock,
        figure: 'explore',
        sweep: { measure: 'formulas.cost', x: { path: 'servers', from: 3, to: 10 } },
        sliders: ['servers', 'lambda', 'formulas.wage', 'formulas.holding'],
      },
    },
    {
      title: 'One fast machine, or two slow ones?',
      note: 'Jobs arrive at random. One machine could serve them, or two of half the speed with one line. Which design has the shorter time in queue, and which the shorter time in system?',
      hidden: true,
      measures: ['meanWaitingTime', 'meanResponseTime', 'waitProbability', 'utilization'],
      scenario: { ...machines, sliders: [] },
    },
    {
      title: 'One line, or a line for each?',
      note: 'The two slow machines now each have a line of their own, and a job joins either at random. One machine can then be idle while jobs wait for the other. What does that do to the time in system?',
      hidden: true,
      measures: ['meanResponseTime', 'meanJobs'],
      scenario: {
        ...machines,
        pins: [
          { name: 'One line', params: slow },
          { name: 'Two lines', model: 'parallel-queues', params: { queues: 2, lambda: 0.15, mu: 0.2 } },
        ],
        sliders: [],
      },
    },
    {
      title: 'Exercise: a clerk or a machine',
      note: 'Calls come at random to one server. A clerk’s service times vary. A machine would be slower, but would take the same time for every call.',
      hidden: true,
      ask: [
        { measure: 'meanWaitingTime', text: 'Find $W_q$ with the clerk.' },
        { measure: 'meanWaitingTime', choose: 'lowest', text: 'Which has the shorter time in queue?' },
      ],
      draw: [{ path: 'lambda', from: 4 / 60, to: 11 / 60, step: 1 / 60 }],
      scenario: {
        model: 'general-queue',
        unit: 'min',
        params: clerk,
        pins: [
          { name: 'Clerk', params: clerk },
          { name: 'Machine', params: { ...clerk, meanService: 5, serviceScv: 0 } },
        ],
      },
    },
    {
      title: 'Exercise: how many crews?',
      note: 'Trucks reach a dock in a Poisson process of {{lambda}}. A crew unloads {{mu}}, in exponential times. A crew costs {{formulas.wage}} an hour, and a truck at the dock {{formulas.holding}} an hour.',
      hidden: true,
      ask: [
        { measure: 'meanQueue', text: 'Find $L_q$ with {{servers}} crews.' },
        { measure: 'formulas.cost', text: 'What is the hourly cost then?' },
        { measure: 'goal.at', text: 'How many crews are cheapest?' },
      ],
      draw: [
        { path: 'lambda', from: 8, to: 14, step: 1 },
        { path: 'formulas.wage', from: 10, to: 40, step: 5 },
        { path: 'formulas.holding', from: 30, to: 80, step: 10 },
      ],
      scenario: dock,
    },
  ],
};
