import { GAMBLERS_RUIN } from '#models/markov-chain/presets/gamblers-ruin';
import { BREAKDOWNS } from '#models/markov-chain/presets/one-queue';
import type { Lesson, Step } from '../lesson';

const TWO_MACHINES = `// Two machines, and one repairer.
ctmc

const double alpha = 0.1; // failure rate of a machine [0.01..1]
const double beta = 1;    // repair rate [0.2..4]

module machines
  down : [0..2];

  [fail]   down<2 -> (2-down)*alpha : (down'=down+1);
  [repair] down>0 -> beta           : (down'=down-1);
endmodule
`;

function scenario(
  figure: string,
  source: string,
  questions: string[],
  constants: Record<string, number>,
): Step['scenario'] {
  const params = { chain: { kind: 'rules', source }, questions: questions.join('\n'), constants };
  return { model: 'markov-chain', figure, params, sliders: Object.keys(constants).map((name) => `constants.${name}`) };
}

const BOTH_DOWN = '"Both down": S=? [ down=2 ]';
const TO_OUTAGE = '"Mean hours to an outage": R{"time"}=? [ F down=2 ]';
const WINS = '"Chance of the goal": P=? [ F "rich" ]';
const RESPONSE = '"Mean response time": R{"jobs"}=? [ S ] / lambda';

export const lesson: Lesson = {
  version: 1,
  title: 'A Markov chain of your own',
  steps: [
    {
      title: 'States and arrows',
      note: 'Two machines each fail at a rate of {{constants.alpha}} an hour, and one repairer mends {{constants.beta}} an hour. The state is the number that are down. As the chain crosses each gap as often one way as the other, both are down for {{answers.0 %}} of the time.',
      hidden: false,
      measures: ['answers.0'],
      scenario: scenario('states', TWO_MACHINES, [BOTH_DOWN], { alpha: 0.1, beta: 1 }),
    },
    {
      title: 'A repairer twice as fast',
      note: 'Both were down for {{1:answers.0 %}} of the time. The repair rate doubles. Does that share halve, or fall by more, or by less?',
      hidden: true,
      measures: ['answers.0'],
      scenario: scenario('states', TWO_MACHINES, [BOTH_DOWN], { alpha: 0.1, beta: 2 }),
    },
    {
      title: 'A chain that ends',
      note: 'It fell to {{2:answers.0 %}}, by more than half: outages got both rarer and shorter. Now a gambler starts with {{constants.stake}}, wins each bet of 1 with chance {{constants.p}}, and stops at 0 or at {{constants.goal}}. The chance of reaching the goal is {{answers.0 %}}.',
      hidden: false,
      measures: ['answers.0'],
      scenario: scenario('states', GAMBLERS_RUIN, [WINS], { p: 0.45, stake: 3, goal: 6 }),
    },
    {
      title: 'Ten times the money',
      note: 'The gambler still wants to double the stake, but now from {{constants.stake}} to {{constants.goal}}, with the same bets of 1. What is left of the chance of {{3:answers.0 %}}?',
      hidden: true,
      measures: ['answers.0'],
      scenario: scenario('answer', GAMBLERS_RUIN, [WINS], { p: 0.45, stake: 30, goal: 60 }),
    },
    {
      title: 'A queue with no bound',
      note: 'Only {{4:answers.0 %}}: the house’s small edge tells over many bets. Next, a server that breaks down. Its queue has no bound, but its levels repeat, so the answer is exact. It is down for {{labels.0 %}} of the time, and a job takes {{answers.0}} on average.',
      hidden: false,
      measures: ['answers.0', 'labels.0'],
      scenario: scenario('states', BREAKDOWNS, [RESPONSE], { lambda: 0.6, alpha: 0.05, beta: 0.25 }),
    },
    {
      title: 'Rarer breakdowns, longer repairs',
      note: 'Breakdowns come a tenth as often and last ten times as long, so the server is down for the same share of the time. Is the mean response time still {{5:answers.0}}?',
      hidden: true,
      measures: ['answers.0', 'labels.0'],
      scenario: scenario('distribution', BREAKDOWNS, [RESPONSE], { lambda: 0.6, alpha: 0.005, beta: 0.025 }),
    },
    {
      title: 'Exercise: balance',
      note: 'Each of two machines fails at a rate of {{constants.alpha}} an hour while it works. One repairer mends one at a time, at a rate of {{constants.beta}} an hour. All times are exponential. What is the long-run probability that both are down?',
      hidden: false,
      measures: ['answers.0'],
      ask: { measure: 'answers.0' },
      draw: [
        { path: 'constants.alpha', from: 0.1, to: 0.5, step: 0.05 },
        { path: 'constants.beta', from: 0.5, to: 2, step: 0.25 },
      ],
      scenario: scenario('states', TWO_MACHINES, [BOTH_DOWN], { alpha: 0.2, beta: 1 }),
    },
    {
      title: 'Exercise: the first outage',
      note: 'Two machines are working. Each fails at a rate of {{constants.alpha}} an hour, and a failed one is mended at a rate of {{constants.beta}} an hour. All times are exponential. How many hours is it, on average, until both are down at once?',
      hidden: false,
      measures: ['answers.0'],
      ask: { measure: 'answers.0' },
      draw: [
        { path: 'constants.alpha', from: 0.05, to: 0.25, step: 0.05 },
        { path: 'constants.beta', from: 0.5, to: 2, step: 0.25 },
      ],
      scenario: scenario('states', TWO_MACHINES, [TO_OUTAGE], { alpha: 0.1, beta: 1 }),
    },
    {
      title: 'Exercise: ruin',
      note: 'A gambler has {{constants.stake}}, and bets 1 at a time, winning with chance {{constants.p}}. Play stops at 0 or at {{constants.goal}}. What is the probability of reaching {{constants.goal}}?',
      hidden: false,
      measures: ['answers.0'],
      ask: { measure: 'answers.0' },
      draw: [
        { path: 'constants.p', from: 0.3, to: 0.48, step: 0.02 },
        { path: 'constants.stake', from: 2, to: 4, step: 1 },
        { path: 'constants.goal', from: 5, to: 7, step: 1 },
      ],
      scenario: scenario('states', GAMBLERS_RUIN, [WINS], { p: 0.4, stake: 2, goal: 5 }),
    },
  ],
};
