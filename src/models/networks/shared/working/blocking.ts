import { brief, type Work } from '#framework';
import { abridged, calc, named, sumOf, type Term } from '#framework/working';
import { sum } from '#math/grid';
import { isOpen } from '../parameters/classes';
import { positive } from '../parameters/reach';
import { type BlockingChain, blockingChain, byChain } from '../solver/blocking';
import { blockedAt } from '../solver/blocking/moves';
import type { SteadyState } from '../solver/steady-state';
import { countedStations } from './mean-values';
import { atStation, type Column, type NetworkSheet, stationTable, tableOf, workedStations } from './notation';

const TIME = { dimension: 'time', measure: 'meanResponseTime' } as const;
const THROUGHPUT = { dimension: 'rate', measure: 'totalThroughput' } as const;

function chainOfStates(on: NetworkSheet, { jobClass, states, probabilities }: BlockingChain): void {
  on.sheet.step(
    'Solve the Markov chain',
    'A station can be full, so the product form of unlimited rooms does not apply. A state gives the jobs at each station, and which of them are ' +
      `blocked, in what order. There are ${brief(states.length)} states, and into each flows as much probability as flows out.`,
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
  const { sheet, params, names } = on;
  const used = on.usedBy(k);
  sheet.step(
    'Average over the states',
    'Adding the states that have $n$ jobs at station $i$ gives $p_i(n)$, and from that the mean.',
  );
  const marginals = params.stations.map((): number[] => []);
  states.forEach(({ jobs }, n) => {
    for (const i of used) marginals[i][jobs[i]] = (marginals[i][jobs[i]] ?? 0) + probabilities[n];
  });
  for (const i of workedStations(used)) {
    const terms = marginals[i].flatMap((p, n) =>
      n > 0 ? [calc`${named('n', n)} * ${named(`p_{${i + 1}}(n)`, p)}`] : [],
    );
    sheet.let(`L_{${i + 1}}`, sumOf('_n', terms), { measure: `stationJobs.${i}`, tag: names.stations[i] });
  }
  sheet.say('The throughput $\\lambda_i$ of a station is its rate of completions, averaged over the states likewise.');
  sheet.show(
    stationTable(on, [
      { heading: 'Throughput λ', dimension: 'rate', cell: (i) => steady.rates[k][i] },
      { heading: 'Utilization', cell: (i) => steady.utilization[k][i] },
      { heading: 'Blocked jobs', cell: (i) => steady.blockedJobs?.[i] ?? 0 },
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
  const { sheet, params } = on;
  sheet.step(
    'Apply Little’s law',
    'Poisson arrivals, at the rate $\\gamma_i$, find a free place as often as there is one. The throughput counts the ' +
      'jobs that leave by the routing, a share $x_i$ of each station’s completions. All others are lost.',
  );
  const withPassing = (term: Term): Term =>
    rules.passing > 0 ? calc`${named('\\gamma_0', rules.passing)} + ${term}` : term;
  const entering = positive(rules.arrivals).map((i) => {
    const free = sum(marginals[i].slice(0, params.stations[i].capacity));
    return calc`${named('\\gamma_i', rules.arrivals[i])} * ${named('p_i(\\text{not full})', free)}`;
  });
  const leaving = on
    .usedBy(k)
    .filter((i) => rules.exits[i] > 0)
    .map((i) => calc`${named('\\lambda_i', steady.rates[k][i])} * ${named('x_i', rules.exits[i])}`);
  const admitted = sheet.let('\\lambda_{\\text{in}}', withPassing(sumOf('_i', entering)), { dimension: 'rate' });
  const X = sheet.let('X', withPassing(sumOf('_i', leaving)), THROUGHPUT);
  const offered = named('\\lambda', sum(rules.arrivals) + rules.passing);
  const lost = named('\\lambda_{\\text{lost}}', sum(steady.lossRate ?? []));
  // Where next to none are lost, the difference would be rounding.
  const probability = lost.value < 1e-4 * offered.value ? calc`${lost} / ${offered}` : calc`1 - ${X} / ${offered}`;
  sheet.let('P_{\\text{loss}}', probability, { measure: 'lossProbability' });
  sheet.let('R', calc`${sheet.let('L', jobs, { measure: 'totalJobs' })} / ${admitted}`, TIME);
}

/** One class with finite capacities, solved as a Markov chain. */
export function finiteCapacities(on: NetworkSheet, work: Work): void {
  const { sheet, params } = on;
  const chain = blockingChain(params, work);
  const [k, steady] = [chain.jobClass, byChain(params, chain)];
  chainOfStates(on, chain);
  const marginals = averages(on, chain, steady);
  const jobs = sumOf(
    '_i',
    countedStations(on, k).map((i) => named('L_i', steady.meanJobs[k][i])),
  );
  if (isOpen(params.classes[k])) {
    withLosses(on, chain, steady, marginals, jobs);
    return;
  }
  sheet.step(
    'Apply Little’s law',
    'A cycle makes $v_i$ visits to station $i$. Its response time is spent at the stations with a queue.',
  );
  const [i] = on.usedBy(k);
  const X = sheet.let(
    'X',
    calc`${atStation('\\lambda', i, steady.rates[k][i])} / ${atStation('v', i, on.visits[k][i])}`,
    THROUGHPUT,
  );
  sheet.let('R', calc`${jobs} / ${X}`, TIME);
}
