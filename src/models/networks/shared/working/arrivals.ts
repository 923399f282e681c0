import { calc, named, sumOf, type Term } from '#framework/working';
import { erlangC } from '#math/erlang';
import { sum } from '#math/grid';
import { hasFiniteCapacity } from '../parameters/capacity';
import { ratesOf, unitRateOf } from '../parameters/classes';
import { hasQueue, limitingRate, loadDependentRates, serversOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { isolatedStation } from '../solver/isolated-station';
import { offeredLoads } from '../solver/loads';
import { atStation, type NetworkSheet, workedClasses, workedStations } from './notation';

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
    'Load the stations from outside',
    'An open class arrives at the rate $\\lambda$. Rate times demand is work, and a station’s load $\\rho$ is that work over ' +
      `its $c$ servers${stations.some(loadDependentRates) ? ', or over its last speed' : ''}. ` +
      `Each must be under 1${hasFiniteCapacity(params) ? ', not counting the jobs that can be lost' : ''}.`,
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
    sheet.let(`\\rho_{${i + 1}}`, load, { measure: `offeredLoad.${i}`, tag: names.stations[i] });
  }
}

function slowdowns(on: NetworkSheet, loads: number[]): number[] {
  const { sheet, params, names } = on;
  const { stations } = params;
  const slowdown = stations.map(
    (station, i) => isolatedStation(station, hasQueue(station) ? loads[i] * limitingRate(station) : 0).slowdown,
  );
  const worked = busiest(on, loads);
  sheet.step(
    'Solve each station alone',
    'By the product form each station behaves as if it stood alone, and stretches every service by one factor $F$, ' +
      'which is 1 at a delay.' +
      (worked.some((i) => serversOf(stations[i]) > 1)
        ? ' With several servers, $C$ is Erlang’s chance of waiting.'
        : '') +
      (worked.some((i) => loadDependentRates(stations[i]))
        ? ' With speeds, $F$ comes from the station’s birth–death chain.'
        : ''),
  );
  for (const i of worked) {
    const [symbol, about] = [`F_{${i + 1}}`, { tag: names.stations[i] }];
    const [rho, c] = [atStation('\\rho', i, loads[i]), atStation('c', i, serversOf(stations[i]))];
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
  const { sheet, params, names, demands, running } = on;
  const [rates, loads] = [ratesOf(params), offeredLoads(params, on.visits)];
  const slowdown = slowdowns(on, loads);

  sheet.step(
    'Add up each class’s time',
    'A job spends its demand at each station, stretched by that station’s factor.',
  );
  const times = params.classes.map((_, k) =>
    sumOf(
      '_i',
      on.usedBy(k).map((i) => calc`${named(on.of('D', k, 'i'), demands[k][i])} * ${named('F_i', slowdown[i])}`),
    ),
  );
  for (const k of running) {
    sheet.let(on.of('R', k), times[k], { dimension: 'time', measure: `classResponseTime.${k}`, tag: names.classes[k] });
  }

  sheet.step(
    'Apply Little’s law',
    'The jobs in the network are the rate at which they come times the time that they stay.',
  );
  const rateOf = (k: number): Term => named(on.of('\\lambda', 'k'), rates[k]);
  const jobs = on.overClasses(running, (k) => calc`${rateOf(k)} * ${named(on.of('R', 'k'), times[k].value)}`);
  const L = sheet.let('L', jobs, { measure: 'totalJobs' });
  const X = sheet.let('X', on.overClasses(running, rateOf), { dimension: 'rate', measure: 'totalThroughput' });
  sheet.let('R', calc`${L} / ${X}`, { dimension: 'time', measure: 'meanResponseTime' });
  const highest = Math.max(0, ...busiest(on, loads).map((i) => loads[i]));
  if (highest === 0) return;
  sheet.say('The highest load limits how far the arrivals can grow.');
  const most = sheet.given(
    '\\rho_{\\max}',
    highest,
    params.stations.some(loadDependentRates) ? {} : { measure: 'bottleneckUtilization' },
  );
  sheet.let('\\lambda_{\\max}', calc`${X} / ${most}`, { dimension: 'rate', measure: 'maxArrivalRate' });
}
