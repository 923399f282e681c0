import { calc, named, type Term } from '#framework/working';
import { erlangC } from '#math/erlang';
import { sum } from '#math/grid';
import { GROSS_HARRIS } from '../notation';
import { hasFiniteCapacity } from '../parameters/capacity';
import { isOpen, ratesOf, unitRateOf } from '../parameters/classes';
import { hasQueue, isDecomposed, limitingRate, loadDependentRates, serversOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { isolatedStation } from '../solver/isolated-station';
import { offeredLoads } from '../solver/loads';
import { atStation, type NetworkSheet, stationTable, workedClasses, workedStations } from './notation';

/** The queues with the highest loads, in their listed order. */
function busiest({ params }: NetworkSheet, loads: number[]): number[] {
  const queues = positive(loads).filter((i) => hasQueue(params.stations[i]));
  return workedStations(queues.sort((a, b) => loads[b] - loads[a])).sort((a, b) => a - b);
}

export function arrivalLoads(on: NetworkSheet): void {
  const { sheet, params, names } = on;
  const { traffic = 1, stations, classes } = params;
  const rates = ratesOf(params);
  if (sum(rates) === 0) return;
  sheet.step(
    classes.every(isOpen) ? 'Find the utilizations' : 'Find the utilizations by the open classes',
    `By the utilization law, $${on.openLoad('i')}$ is the external arrival rate $\\lambda$ times the service demand, summed over ` +
      `the open classes and divided by the number of servers $${on.atAny(on.notation.servers)}$. ` +
      (stations.some(loadDependentRates)
        ? 'At a load-dependent station, the last service rate stands for that number. '
        : '') +
      `The network is stable only if each is below 1${hasFiniteCapacity(params) ? ', not counting the jobs that can be lost' : ''}.`,
  );
  for (const k of workedClasses(positive(rates))) {
    const about = { dimension: 'rate', tag: names.classes[k] } as const;
    if (traffic === 1) sheet.given(on.of('\\lambda', k), rates[k], about);
    else
      sheet.let(
        on.of('\\lambda', k),
        calc`${named('f', traffic)} * ${named(on.of('\\gamma', k), unitRateOf(classes[k]))}`,
        about,
      );
  }
  for (const i of busiest(on, offeredLoads(params, on.visits))) {
    const load = on.loadAt(i, '\\lambda', rates, limitingRate(stations[i]));
    sheet.let(on.openLoad(i), load, { measure: `offeredLoad.${i}`, tag: names.stations[i] });
  }
}

function slowdowns(on: NetworkSheet, loads: number[]): number[] {
  const { sheet, params, names } = on;
  const { stations } = params;
  const slowdown = stations.map(
    (station, i) => isolatedStation(station, hasQueue(station) ? loads[i] * limitingRate(station) : 0).slowdown,
  );
  const worked = busiest(on, loads);
  const isJackson = params.classes.length === 1 && stations.every(({ type }) => type === 'fcfs');
  sheet.step(
    'Solve each station on its own',
    `By ${isJackson ? 'Jackson’s theorem' : 'the BCMP theorem, which extends Jackson’s,'} the network has product form, so each ` +
      'station can be solved as if it stood alone with Poisson arrivals. Its slowdown $F$ is the mean time of a visit ' +
      'divided by the mean service time. It is the same for every class, and is 1 at a delay station.' +
      (worked.some((i) => serversOf(stations[i]) > 1)
        ? ' With several servers, $C$ is the probability of waiting, from the Erlang C formula.'
        : '') +
      (worked.some((i) => loadDependentRates(stations[i]))
        ? ' At a load-dependent station, $F$ comes from its birth–death process.'
        : ''),
  );
  for (const i of worked) {
    const [symbol, about] = [`F_{${i + 1}}`, { tag: names.stations[i] }];
    const [rho, c] = [named(on.openLoad(i), loads[i]), atStation(on.notation.servers, i, serversOf(stations[i]))];
    if (loadDependentRates(stations[i])) sheet.given(symbol, slowdown[i], about);
    else if (c.value === 1) sheet.let(symbol, calc`1 / (1 - ${rho})`, about);
    else
      sheet.let(
        symbol,
        calc`1 + ${atStation('C', i, erlangC(c.value, c.value * loads[i]))} / (${c} * (1 - ${rho}))`,
        about,
      );
  }
  return slowdown;
}

/** With open classes alone: each station by itself, and Little's law. */
export function isolatedStations(on: NetworkSheet): void {
  const { sheet, params, notation, visits, demands, running } = on;
  const [rates, loads] = [ratesOf(params), offeredLoads(params, on.visits)];
  const slowdown = slowdowns(on, loads);
  const flow = (perJob: number[][], i: number): number => sum(rates.map((rate, k) => rate * perJob[k][i]));
  sheet.say(
    'By the forced flow law, a station’s throughput is the external arrival rate times its visit ratio. By Little’s law, its ' +
      'mean number of jobs is that arrival rate times its service demand times $F$. Both are summed over the classes.',
  );
  sheet.show(
    stationTable(on, [
      { heading: `Throughput ${notation.plain.stationThroughput}`, dimension: 'rate', cell: (i) => flow(visits, i) },
      { heading: `${notation.names.jobs} ${notation.jobs}`, cell: (i) => flow(demands, i) * slowdown[i] },
    ]),
  );

  sheet.step(
    `Find the ${notation.names.time.toLowerCase()}${running.length > 1 ? ' for each class' : ''}`,
    'Over all its visits to a station, a job spends its service demand there times the station’s slowdown.',
  );
  const times = params.classes.map((_, k) =>
    on.overStations(
      on.usedBy(k).map((i) => calc`${named(on.of('D', k, 'i'), demands[k][i])} * ${named(on.atAny('F'), slowdown[i])}`),
    ),
  );
  wholeNetwork(on, times);
}

/** From the formula of each class's time in the network to the measures of the whole. */
export function wholeNetwork(on: NetworkSheet, times: Term[]): void {
  const { sheet, params, names, notation, running } = on;
  const [rates, loads] = [ratesOf(params), offeredLoads(params, on.visits)];
  const approximate = isDecomposed(params);
  for (const k of running) {
    sheet.let(on.of(notation.time, k), times[k], {
      approximate,
      dimension: 'time',
      measure: `classResponseTime.${k}`,
      tag: names.classes[k],
    });
  }

  sheet.step(
    'Apply Little’s law',
    'The mean number in the system is the arrival rate times the mean time that a job spends there.',
  );
  const rateOf = (k: number): Term => named(on.of('\\lambda', 'k'), rates[k]);
  const jobs = on.overClasses(running, (k) => calc`${rateOf(k)} * ${named(on.of(notation.time, 'k'), times[k].value)}`);
  const L = sheet.let(notation.jobs, jobs, { measure: 'totalJobs', approximate });
  const X = sheet.let(notation.throughput, on.overClasses(running, rateOf), {
    dimension: 'rate',
    measure: 'totalThroughput',
  });
  sheet.let(notation.time, calc`${L} / ${X}`, { dimension: 'time', measure: 'meanResponseTime', approximate });
  const highest = Math.max(0, ...busiest(on, loads).map((i) => loads[i]));
  if (highest === 0) return;
  sheet.say('The bottleneck limits how far the arrival rate can grow.');
  const most = sheet.given(
    notation === GROSS_HARRIS ? '\\rho_{\\max}' : 'U_{\\max}',
    highest,
    params.stations.some(loadDependentRates) ? {} : { measure: 'bottleneckUtilization' },
  );
  sheet.let('\\lambda_{\\max}', calc`${X} / ${most}`, { dimension: 'rate', measure: 'maxArrivalRate' });
}
