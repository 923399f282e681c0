import type { Entry } from './entry';

function tool(name: string, link: string, hint: string, also: string): Entry {
  return { kind: 'Tool', name, link: `#/${link}`, hint, also: also.split(', ') };
}

const BY_SERVERS = 'goal.vary.path=servers&goal.vary.from=1&goal.vary.to=30';
const COST = encodeURIComponent('wage = 30\nholding = 40\ncost = wage*servers + holding*meanJobs').replaceAll(
  '*',
  '%2A',
);

/** The pages and tools of the app itself. Every other entry is derived from a model, a paper, a lesson or a term. */
export const topics: Entry[] = [
  tool(
    'Fit your data',
    'fit',
    'From a log or a spreadsheet to a number of servers',
    'CSV, logs, measurements, capacity planning, fitting, sizing',
  ),
  tool(
    'Lessons and exercises',
    'lessons',
    'Short lessons, with practice',
    'homework, problem sheet, practice, quiz, exercises, lesson builder',
  ),
  tool(
    'Glossary and notation',
    'glossary',
    'Terms, symbols and other books’ names',
    'symbols, terms, glossary, notation',
  ),
  tool(
    'Check by simulation',
    'markov-queue?sim=1',
    'Simulated estimates beside the exact values',
    'simulation, simulate, simulator',
  ),
  tool(
    'How many servers?',
    `markov-queue?lambda=8&servers=10&${BY_SERVERS}&goal.aim=least&goal.measure=waitProbability&goal.keep=under&goal.bound=0.2`,
    'Finds the fewest servers that meet a target',
    'goal seek, staffing, optimization',
  ),
  tool(
    'Staff each interval of a day',
    'staffing',
    'Paste a call centre’s day, and get the agents that it needs',
    'how many agents, agents per half hour, shift planning, staffing a day of calls at a call center',
  ),
  tool(
    'The cheapest number of servers',
    `markov-queue?unit=h&lambda=10&mu=4&servers=3&formulas=${COST}&fig=explore&sweep.measure=formulas.cost&sweep.x.path=servers&sweep.x.from=1&sweep.x.to=12&${BY_SERVERS}&goal.aim=minimize&goal.measure=formulas.cost`,
    'Your own cost formula, and a goal that minimizes it',
    'cost, waiting cost, total cost, minimize cost, profit, formulas, own formula, economic analysis, optimal number of servers, how many crews are cheapest, trucks at a dock',
  ),
  tool(
    'Compare designs',
    'markov-queue?unit=min&lambda=0.4&mu=0.25&servers=2&fig=compare&pin.0=One%20fast%20server&pin.0.lambda=0.4&pin.0.mu=0.5',
    'Systems side by side, with the best marked',
    'comparison, side by side, pins, which is better, one fast server or two slow, pooling, pooled or separate lines, alternatives',
  ),
  tool(
    'Operational laws from your measurements',
    'operational-laws?unit=s&stations=1',
    'Type what was measured, and read off the rest',
    'response time law, forced flow law, service demand law, utilization law, measured counters, busy time, highest throughput',
  ),
  tool(
    'Service times by mean and standard deviation',
    'general-queue',
    'M/G/1 from a standard deviation, a variance, a CV or an SCV',
    'standard deviation, variance, coefficient of variation',
  ),
  tool(
    'Networks with general times',
    'open-network?method=decomposition',
    'Each station as a G/G/c queue, by the two-moment decomposition',
    'QNA, queueing network analyzer, Whitt, linking equation, variability propagation',
  ),
  tool(
    'Paste a matrix',
    'markov-chain?chain=probabilities&fig=matrices',
    'Powers, classes, absorption and first-passage times',
    'transition matrix calculator, matrix power, n-step probabilities, classify states, PRISM',
  ),
  tool('Watch it run', 'markov-queue?fig=watch', 'One simulated run, animated', 'animation, sample path'),
  tool(
    'Explore',
    'markov-queue?fig=explore',
    'Any measure against any parameter',
    'sweep, what if, sensitivity analysis, heat map',
  ),
  tool('Working', 'markov-queue?fig=working', 'A solution, step by step', 'worked solution, derivation, step by step'),
  tool('Presenter', 'markov-queue?view=present', 'A model, enlarged for a projector', 'presentation, projector'),
];
