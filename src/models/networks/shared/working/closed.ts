import { UNWATCHED, type Work } from '#framework';
import { calc, named, type Term } from '#framework/working';
import { mixOf, ratesOf } from '../parameters/classes';
import { closedMethodOf, loadDependentRates, serversOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { isApproximate, solve } from '../solver';
import { boundsSolution } from '../solver/bounds';
import { isCheap, METHODS, networkOf, steadyStateOf } from '../solver/closed';
import type { SteadyState } from '../solver/steady-state';
import { convolutionTable } from './convolution';
import { approximation, followClass } from './follow-class';
import { meanValueAnalysis } from './mean-values';
import { atStation, type NetworkSheet, workedClasses } from './notation';
import { populationRows } from './population-rows';

/** The last step of a network with closed classes. */
export function wholeNetwork(on: NetworkSheet, steady: SteadyState): void {
  const { sheet, params, names, running } = on;
  const several = params.classes.length > 1;
  const approximate = isApproximate(params);
  sheet.step(
    'Apply the operational laws',
    'By the utilization law, a station’s utilization is the throughput times its service demand, divided by its number of servers. ' +
      (several
        ? 'The overall response time weights each class by its throughput.'
        : 'By the forced flow law, its own throughput is its visit ratio times $X$. The cycle time is $N/X$.'),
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
    const X = named('X', steady.throughput[0]);
    if (i >= 0) {
      const about = { ...ofRate, measure: `stationThroughput.${i}`, tag: names.stations[i] };
      sheet.let(`X_{${i + 1}}`, calc`${atStation('V', i, on.visits[0][i])} * ${X}`, about);
    }
    sheet.let('Z + R', calc`${named('N', mixOf(params)[0])} / ${X}`, {
      ...ofTime,
      measure: 'cycleTime.0',
      tag: 'Cycle time',
    });
    sheet.given('X', X.value, ofRate);
    sheet.given('R', times[0], ofTime);
    return;
  }
  const rateOf = (k: number): Term => named('X_c', steady.throughput[k]);
  const X = sheet.let('X', on.overClasses(running, rateOf), ofRate);
  const jobs = on.overClasses(running, (k) => calc`${rateOf(k)} * ${named('R_c', times[k])}`);
  sheet.let('R', calc`${jobs} / ${X}`, ofTime);
}

/** The bounds of a network with one class, which need only its demands. */
function boundsTable({ sheet, params, visits }: NetworkSheet): void {
  const of = boundsSolution(params, () => visits);
  const kinds = {
    Asymptotic: [of.throughputLowerBound, of.throughputUpperBound, of.responseLowerBound, of.responseUpperBound],
    'Balanced-system': [
      of.balancedThroughputLowerBound,
      of.balancedThroughputUpperBound,
      of.balancedResponseLowerBound,
      of.balancedResponseUpperBound,
    ],
  };
  const rows = Object.entries(kinds).map(([kind, bounds]) => [kind, ...bounds.map((bound) => bound()[0])]);
  sheet.say('As a check, the exact $X$ and $R$ lie within these bounds, which need no recursion.');
  sheet.show({
    kind: 'table',
    columns: ['Bounds', 'X at least', 'X at most', 'R at least', 'R at most'],
    dimensions: [null, 'rate', 'rate', 'time', 'time'],
    rows: rows.filter((row) => row.slice(1).some((bound) => bound !== null)),
  });
}

/** A product-form network with closed classes. Where it is cheap, convolution follows MVA whichever is the method. */
export function circulatingJobs(on: NetworkSheet, work: Work): void {
  const { classes } = on.params;
  const method = closedMethodOf(on.params);
  const network = networkOf(on.params, on.visits);
  const shown = populationRows(network.populations);
  const exact = method !== 'approximate';
  const both = exact && isCheap(network, 4);
  const equilibria = METHODS[both ? 'mva' : method](network, work, shown.mixes);
  const found = equilibria.at(network.populations);
  if (exact) meanValueAnalysis(on, equilibria, shown);
  else {
    approximation(on, found, shown.closed);
    for (const k of workedClasses(shown.closed)) followClass(on, k, found);
  }
  for (const k of workedClasses(positive(ratesOf(on.params)))) followClass(on, k, found);
  if (both || method === 'convolution') convolutionTable(on, network, shown, work);
  wholeNetwork(on, steadyStateOf(on.params, on.visits, found));
  if (classes.length === 1) boundsTable(on);
}
