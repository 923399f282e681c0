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
const WINS = '"Probability of the goal": P=? [ F "rich" ]';
const TIME_IN_SYSTEM = '"Mean time in system": R{"jobs"}=? [ S ] / lambda';

export const lesson: Lesson = {
  version: 1,
  title: 'A Markov chain of your own',
  steps: [
    {
      title: 'States and transitions',
      note: 'Two machines each fail at a rate of {{constants.alpha}} an hour, and one repairer mends them at a rate of {{constants.beta}} an hour. The state is the number that are down. In steady state, the flow from each state to the next equals the flow back. These balance equations give the stationary distribution, in which both are down with probability {{answers.0 %}}.',
      hidden: false,
      measures: ['answers.0'],
      scenario: scenario('states', TWO_MACHINES, [BOTH_DOWN], { alpha: 0.1, beta: 1 }),
    },
    {
      title: 'A repairer twice as fast',
      note: 'Both were down for {{1:answers.0 %}} of the time. Now the repair rate doubles. Does that probability halve, or fall by more, or by less?',
      hidden: true,
      measures: ['answers.0'],
      scenario: scenario('states', TWO_MACHINES, [BOTH_DOWN], { alpha: 0.1, beta: 2 }),
    },
    {
      title: 'An absorbing chain: the gambler’s ruin',
      note: 'It fell to {{2:answers.0 %}}, by more than half: outages got both rarer and shorter. Now a gambler starts with {{constants.stake}}, wins each bet of 1 with probability {{constants.p}}, and stops at 0 or at {{constants.goal}}. Those two states are absorbing, and the others are transient. The probability of absorption at the goal is {{answers.0 %}}.',
      hidden: false,
      measures: ['answers.0'],
      scenario: scenario('states', GAMBLERS_RUIN, [WINS], { p: 0.45, stake: 3, goal: 6 }),
    },
    {
      title: 'Ten times the money',
      note: 'The gambler still wants to double the stake, but now from {{constants.stake}} to {{constants.goal}}, with the same bets of 1. The probability of reaching the goal was {{3:answers.0 %}}. What is it now?',
      hidden: true,
      measures: ['answers.0'],
      scenario: scenario('answer', GAMBLERS_RUIN, [WINS], { p: 0.45, stake: 30, goal: 60 }),
    },
    {
      title: 'An infinite chain: a queue with breakdowns',
      note: 'It is only {{4:answers.0 %}}, because the house’s small edge adds up over many bets. Next, consider a server that breaks down. Its queue is unbounded, but the chain is a quasi-birth–death (QBD) process, so it can be solved exactly. The server is down for {{labels.0 %}} of the time, and the mean time in system is {{answers.0}}.',
      hidden: false,
      measures: ['answers.0', 'labels.0'],
      scenario: scenario('states', BREAKDOWNS, [TIME_IN_SYSTEM], { lambda: 0.6, alpha: 0.05, beta: 0.25 }),
    },
    {
      title: 'Rarer breakdowns, longer repairs',
      note: 'Breakdowns come a tenth as often and last ten times as long, so the server is down for the same fraction of the time. Is the mean time in system still {{5:answers.0}}?',
      hidden: true,
      measures: ['answers.0', 'labels.0'],
      scenario: scenario('distribution', BREAKDOWNS, [TIME_IN_SYSTEM], { lambda: 0.6, alpha: 0.005, beta: 0.025 }),
    },
    {
      title: 'Exercise: the stationary distribution',
      note: 'Each of two machines fails at a rate of {{constants.alpha}} an hour while it works. One repairer mends one at a time, at a rate of {{constants.beta}} an hour. All times are exponential. What is the stationary probability that both are down?',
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
      note: 'Two machines are working. Each fails at a rate of {{constants.alpha}} an hour, and a failed one is mended at a rate of {{constants.beta}} an hour. All times are exponential. What is the mean first-passage time, in hours, to the state in which both are down?',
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
      title: 'Exercise: the gambler’s ruin',
      note: 'A gambler has {{constants.stake}}, and bets 1 at a time, winning with probability {{constants.p}}. Play stops at 0 or at {{constants.goal}}. What is the probability of reaching {{constants.goal}} before being ruined?',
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
