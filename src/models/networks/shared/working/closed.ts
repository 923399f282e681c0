import { UNWATCHED, type Work } from '#framework';
import { calc, named, type Term } from '#framework/working';
import { ratesOf } from '../parameters/classes';
import { loadDependentRates, serversOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { isApproximate, solve } from '../solver';
import { isCheap, METHODS, networkOf, steadyStateOf } from '../solver/closed';
import type { SteadyState } from '../solver/steady-state';
import { convolutionTable } from './convolution';
import { approximation, followClass, mvaTable } from './mean-values';
import { type NetworkSheet, workedClasses } from './notation';
import { populationRows } from './population-rows';

/** The last step of a network with circulating jobs. */
export function wholeNetwork(on: NetworkSheet, steady: SteadyState): void {
  const { sheet, params, names, running } = on;
  const several = params.classes.length > 1;
  const approximate = isApproximate(params);
  sheet.step(
    'Sum up the network',
    `Utilization is throughput times demand, for each server.${several ? ' The mean response time weighs each class by its throughput.' : ''}`,
  );
  const solution = solve(
    params,
    UNWATCHED,
    () => on.visits,
    () => steady,
  );
  const i = (solution.bottleneck() ?? 0) - 1;
  if (i >= 0) {
    const about = { measure: 'bottleneckUtilization', tag: `${names.stations[i]}, the bottleneck`, approximate };
    if (loadDependentRates(params.stations[i])) sheet.given(`U_{${i + 1}}`, solution.stationUtilization()[i], about);
    else sheet.let(`U_{${i + 1}}`, on.loadAt(i, 'X', steady.throughput, serversOf(params.stations[i])), about);
  }
  const times = solution.classResponseTime().map((time) => time ?? 0);
  const ofRate = { dimension: 'rate', measure: 'totalThroughput', approximate } as const;
  const ofTime = { dimension: 'time', measure: 'meanResponseTime', approximate } as const;
  if (!several) {
    sheet.given('X', steady.throughput[0], ofRate);
    sheet.given('R', times[0], ofTime);
    return;
  }
  const rateOf = (k: number): Term => named('X_k', steady.throughput[k]);
  const X = sheet.let('X', on.overClasses(running, rateOf), ofRate);
  const jobs = on.overClasses(running, (k) => calc`${rateOf(k)} * ${named('R_k', times[k])}`);
  sheet.let('R', calc`${jobs} / ${X}`, ofTime);
}

/** A product-form network with circulating jobs. Where it is cheap, both exact methods are shown. */
export function circulatingJobs(on: NetworkSheet, work: Work): void {
  const { method = 'convolution' } = on.params;
  const network = networkOf(on.params, on.visits);
  const shown = populationRows(network.populations);
  const exact = method !== 'approximate';
  const both = exact && isCheap(network, 4);
  if (both || method === 'convolution') convolutionTable(on, network, shown, work);
  const equilibria = METHODS[both ? 'mva' : method](network, work, shown.mixes);
  const found = equilibria.at(network.populations);
  if (exact) mvaTable(on, equilibria, shown);
  else approximation(on, found, shown.closed);
  for (const k of workedClasses(shown.closed))
    followClass(on, k, found, exact ? equilibria.at(shown.mixes[shown.indexOf(k)]) : null);
  for (const k of workedClasses(positive(ratesOf(on.params)))) followClass(on, k, found, null);
  wholeNetwork(on, steadyStateOf(on.params, on.visits, found));
}
