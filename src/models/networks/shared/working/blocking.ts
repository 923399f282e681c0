import { brief, type Work } from '#framework';
import { abridged, calc, named, sumOf, type Term } from '#framework/working';
import { sum } from '#math/grid';
import { isOpen } from '../parameters/classes';
import { positive } from '../parameters/reach';
import { type BlockingChain, blockingChain, byChain } from '../solver/blocking';
import { blockedAt } from '../solver/blocking/moves';
import type { SteadyState } from '../solver/steady-state';
import { atStation, type Column, type NetworkSheet, stationTable, tableOf, workedStations } from './notation';
import { countedStations } from './residence';

const TIME = { dimension: 'time', measure: 'meanResponseTime' } as const;
const THROUGHPUT = { dimension: 'rate', measure: 'totalThroughput' } as const;

function chainOfStates(on: NetworkSheet, { jobClass, states, probabilities }: BlockingChain): void {
  on.sheet.step(
    'Solve the Markov chain',
    'A station can be full, so the network has no product form. A state gives the number of jobs at each station, and ' +
      `which jobs are blocked, in what order. There are ${brief(states.length)} states. The stationary distribution $\\pi$ ` +
      'solves the global balance equations, in which $q(x, y)$ is the transition rate from state $x$ to state $y$.',
  );
  on.sheet.tex('\\pi(x) \\sum_{y} q(x, y) = \\sum_{y} \\pi(y)\\, q(y, x), \\qquad \\sum_x \\pi(x) = 1');
  const jobsAt = (i: number): Column => ({
    heading: on.names.stations[i],
    cell: (n) => `${states[n].jobs[i]}${blockedAt(states[n], i) > 0 ? ` (${blockedAt(states[n], i)} blocked)` : ''}`,
  });
  const columns = [
    ...on.usedBy(jobClass).map(jobsAt),
    { heading: 'Probability π', cell: (n: number) => probabilities[n] },
  ];
  on.sheet.show(tableOf(abridged(states.length, 12), columns));
}

/** Returns the distribution of the jobs at each station. */
function averages(
  on: NetworkSheet,
  { jobClass: k, states, probabilities }: BlockingChain,
  steady: SteadyState,
): number[][] {
  const { sheet, params, names, notation } = on;
  const used = on.usedBy(k);
  sheet.step(
    'Average over the states',
    `Summing over the states with $n$ jobs at a station gives its marginal distribution $${on.atAny('p')}(n)$, and from that its mean number of jobs.`,
  );
  const marginals = params.stations.map((): number[] => []);
  states.forEach(({ jobs }, n) => {
    for (const i of used) marginals[i][jobs[i]] = (marginals[i][jobs[i]] ?? 0) + probabilities[n];
  });
  for (const i of workedStations(used)) {
    const terms = marginals[i].flatMap((p, n) =>
      n > 0 ? [calc`${named('n', n)} * ${named(`p_{${i + 1}}(n)`, p)}`] : [],
    );
    sheet.let(`${notation.jobs}_{${i + 1}}`, sumOf('_n', terms), {
      measure: `stationJobs.${i}`,
      tag: names.stations[i],
    });
  }
  sheet.say('The throughput of a station is its rate of completions, averaged over the states in the same way.');
  sheet.show(
    stationTable(on, [
      { heading: `Throughput ${notation.plain.stationThroughput}`, dimension: 'rate', cell: (i) => steady.rates[k][i] },
      { heading: 'Utilization', cell: (i) => steady.utilization[k][i] },
      { heading: 'Mean number blocked', cell: (i) => steady.blockedJobs?.[i] ?? 0 },
    ]),
  );
  return marginals;
}

function withLosses(
  on: NetworkSheet,
  { jobClass: k, rules }: BlockingChain,
  steady: SteadyState,
  marginals: number[][],
  jobs: Term,
): void {
  const { sheet, params, notation } = on;
  const [gamma, exit] = [on.atAny('\\gamma'), on.atAny('x')];
  sheet.step(
    'Apply Little’s law',
    `External arrivals come at the rate $${gamma}$. By PASTA, the fraction of them that are admitted is the probability that ` +
      `the station is not full. A fraction $${exit}$ of each station’s completions leaves the network, and these jobs make ` +
      'up the throughput. All other jobs are lost.',
  );
  const withPassing = (term: Term): Term =>
    rules.passing > 0 ? calc`${named('\\gamma_0', rules.passing)} + ${term}` : term;
  const entering = positive(rules.arrivals).map((i) => {
    const free = sum(marginals[i].slice(0, params.stations[i].capacity));
    return calc`${named(gamma, rules.arrivals[i])} * ${named(`${on.atAny('p')}(\\text{not full})`, free)}`;
  });
  const leaving = on
    .usedBy(k)
    .filter((i) => rules.exits[i] > 0)
    .map(
      (i) => calc`${named(on.atAny(notation.stationThroughput), steady.rates[k][i])} * ${named(exit, rules.exits[i])}`,
    );
  const admitted = sheet.let('\\lambda_{\\text{in}}', withPassing(on.overStations(entering)), { dimension: 'rate' });
  const X = sheet.let(notation.throughput, withPassing(on.overStations(leaving)), THROUGHPUT);
  const offered = named('\\lambda', sum(rules.arrivals) + rules.passing);
  const lost = named('\\lambda_{\\text{lost}}', sum(steady.lossRate ?? []));
  // Where next to none are lost, the difference would be rounding.
  const probability = lost.value < 1e-4 * offered.value ? calc`${lost} / ${offered}` : calc`1 - ${X} / ${offered}`;
  sheet.let('P_{\\text{loss}}', probability, { measure: 'lossProbability' });
  sheet.let(notation.time, calc`${sheet.let(notation.jobs, jobs, { measure: 'totalJobs' })} / ${admitted}`, TIME);
}

/** One class with finite capacities, solved as a Markov chain. */
export function finiteCapacities(on: NetworkSheet, work: Work): void {
  const { sheet, params } = on;
  const chain = blockingChain(params, work);
  const [k, steady] = [chain.jobClass, byChain(params, chain)];
  chainOfStates(on, chain);
  const marginals = averages(on, chain, steady);
  const jobs = on.overStations(
    countedStations(on, k).map((i) => named(on.atAny(on.notation.jobs), steady.meanJobs[k][i])),
  );
  if (isOpen(params.classes[k])) {
    withLosses(on, chain, steady, marginals, jobs);
    return;
  }
  sheet.step(
    'Apply Little’s law',
    'The forced flow law gives the throughput $X$ from that of any station. The response time excludes the think time, so the sum is over the queueing stations only.',
  );
  const [i] = on.usedBy(k);
  const X = sheet.let(
    'X',
    calc`${atStation('X', i, steady.rates[k][i])} / ${atStation('V', i, on.visits[k][i])}`,
    THROUGHPUT,
  );
  sheet.let('R', calc`${jobs} / ${X}`, TIME);
}
