import { calc, named } from '#framework/working';
import { sum } from '#math/grid';
import { isOpen, mixOf } from '../parameters/classes';
import { positive } from '../parameters/reach';
import type { Equilibria } from '../solver/closed/reduction';
import { offeredLoads } from '../solver/loads';
import { type Column, MAX_COLUMNS, type NetworkSheet, tableOf, workedClasses, workedStations } from './notation';
import type { PopulationRows } from './population-rows';
import { closedJobs, isSingleServer, queuesOf, residenceTimes, thinkTime } from './residence';

/** With more populations than this, only the first two and the last are worked line by line. */
const MAX_POPULATIONS_WORKED = 5;

function recursion(on: NetworkSheet, closed: number[]): void {
  const { sheet, params, names } = on;
  const several = params.classes.length > 1;
  const queues = queuesOf(on, closed);
  const loads = offeredLoads(params, on.visits);
  const isMixed = queues.some((i) => loads[i] > 0);
  const [R, D, X] = [on.of('R', 'k', 'i'), on.of('D', 'k', 'i'), on.of('X', 'k')];
  const fewer = several ? 'n - 1_c' : 'n - 1';
  sheet.step(
    'Set up mean value analysis (MVA)',
    'Reiser and Lavenberg’s method starts from the empty network, where every queue length $Q_k$ is 0, and adds one job ' +
      'at a time. By the arrival theorem, a job that arrives at a station finds the mean queue length of the network ' +
      `without that job${several ? ', whose population is written $n - 1_c$ for a job of class $c$' : ''}. At a single ` +
      `server, that gives the residence time $${R}$, which is the time spent there per cycle.` +
      (isMixed
        ? ' Here $Q_k$ counts only the closed classes, which get the fraction $1 - U_{O,k}$ of the server.'
        : ''),
  );
  const queued = `${D} \\bigl(1 + Q_k(${fewer})\\bigr)`;
  sheet.tex(`${R}(n) = ${isMixed ? `\\frac{${queued}}{1 - U_{O,k}}` : queued}`, 'Arrival theorem');
  if (!queues.every((i) => isSingleServer(on, i))) {
    const F = on.of('F', 'k', 'i');
    sheet.say(
      'With several servers or load-dependent rates, the demand is multiplied by a slowdown $F$ instead. Here $p_k$ is the ' +
        'distribution of the number of jobs that the arrival finds, and $\\alpha_k(j)$ is the service rate with $j$ jobs, ' +
        'which for $m_k$ servers is $\\min(j, m_k)$.',
    );
    sheet.tex(`${F}(n) = \\sum_{j \\ge 1} \\frac{j}{\\alpha_k(j)}\\, p_k(j - 1 \\mid ${fewer})`);
  }
  sheet.say(
    'The response time $R$ is the sum of the residence times at the queueing stations, and the think time $Z$ is the ' +
      'demand at the delay stations. Little’s law gives the throughput from the cycle time $Z + R$, and then the new queue lengths.',
  );
  sheet.tex(
    `${X}(n) = \\frac{${on.of('n', 'k')}}{${on.of('Z', 'k')} + ${on.of('R', 'k')}(n)}, \\qquad Q_k(n) = ${several ? '\\sum_c ' : ''}${X}(n)\\, ${R}(n)`,
    'Little’s law',
  );
  for (const k of workedClasses(closed)) {
    const about = several ? { tag: names.classes[k] } : {};
    sheet.given(on.of('N', k), mixOf(params)[k], about);
    sheet.given(on.of('Z', k), thinkTime(on, k), { dimension: 'time', ...about });
  }
}

/** One step of the recursion: residence times, throughputs, and then queue lengths. */
function onePopulation(on: NetworkSheet, { at }: Equilibria, closed: number[], mix: number[], words?: string): void {
  const { sheet, params, names, demands } = on;
  const argumentOf = (jobs: number[]): string => `(${closed.map((k) => jobs[k]).join(', ')})`;
  const [found, argument, present] = [at(mix), argumentOf(mix), positive(mix)];
  const isFinal = sum(mix) === sum(mixOf(params));
  sheet.step(`MVA with n = ${closed.length > 1 ? argument : sum(mix)}`, words);
  for (const k of workedClasses(present)) {
    const fewer = mix.with(k, mix[k] - 1);
    const seen = closedJobs(on, at(fewer)).map((jobs, i) => named(`Q_{${i + 1}}${argumentOf(fewer)}`, jobs));
    residenceTimes(on, k, { found, seen, population: named(on.of('n', k), mix[k]), argument, isFinal });
  }
  for (const i of workedStations(queuesOf(on, present))) {
    const jobs = on.overClasses(present, (k) => {
      const R = named(on.of('R', 'k', i) + argument, demands[k][i] * found.slowdown[k][i]);
      return calc`${named(on.of('X', 'k') + argument, found.throughput[k])} * ${R}`;
    });
    const isMeasure = isFinal && !params.classes.some(isOpen);
    sheet.let(`Q_{${i + 1}}${argument}`, jobs, {
      tag: names.stations[i],
      ...(isMeasure && { measure: `stationJobs.${i}` }),
    });
  }
}

function mvaTable(on: NetworkSheet, { at }: Equilibria, { closed, mixes, rows, heading }: PopulationRows): void {
  const { sheet, names, demands } = on;
  sheet.step('Collect the results of mean value analysis');
  const found = mixes.map(at);
  const jobs = found.map((equilibrium) => closedJobs(on, equilibrium));
  const queues = queuesOf(on, closed);
  const throughputs = workedClasses(closed).map(
    (k): Column => ({
      heading: closed.length > 1 ? `X of ${names.classes[k]}` : 'X',
      dimension: 'rate',
      cell: (row) => found[row].throughput[k],
    }),
  );
  const [only] = closed;
  const times = (closed.length === 1 && 2 + 2 * queues.length <= MAX_COLUMNS ? queues : []).map(
    (i): Column => ({
      heading: `R at ${names.stations[i]}`,
      dimension: 'time',
      cell: (row) => (mixes[row][only] > 0 ? demands[only][i] * found[row].slowdown[only][i] : null),
    }),
  );
  const lengths = queues.map((i): Column => ({ heading: `Q at ${names.stations[i]}`, cell: (row) => jobs[row][i] }));
  sheet.show(tableOf(rows, [heading, ...times, ...throughputs, ...lengths]));
}

/** Exact MVA, as it is done by hand. */
export function meanValueAnalysis(on: NetworkSheet, equilibria: Equilibria, shown: PopulationRows): void {
  const { closed, mixes, rows } = shown;
  recursion(on, closed);
  const earlier = mixes.slice(1, -1);
  const skips = rows.includes(null) || earlier.length >= MAX_POPULATIONS_WORKED;
  for (const mix of skips ? earlier.slice(0, 2) : earlier) onePopulation(on, equilibria, closed, mix);
  const words =
    'The recursion goes on in the same way up to the whole population. The queue lengths that this last step needs are in the table below.';
  onePopulation(on, equilibria, closed, mixOf(on.params), skips ? words : undefined);
  mvaTable(on, equilibria, shown);
}
