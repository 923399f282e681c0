import { calc, named, RATE, sumOf, type Term, TIME, total } from '#framework/working';
import { erlangC } from '#math/erlang';
import { indicesWhere } from '#math/reachable';
import { ratesOf } from '../parameters/classes';
import { hasQueue, serversOf, serviceOf } from '../parameters/network';
import { type DecomposedStation, decompose, isFirstCome, visitTime } from '../solver/decomposition';
import { productFormFault } from '../solver/product-form';
import { wholeNetwork } from './arrivals';
import { atStation, type Column, type NetworkSheet, stationTable, workedStations } from './notation';

const tex = String.raw;

interface Decomposing {
  on: NetworkSheet;
  found: DecomposedStation[];
  /** The stations that get lines of their own. */
  worked: number[];
}

const scvSymbol = (of: string, i: number): string => `C_{${of},${i + 1}}^2`;

function symbolsAt({ on, found }: Decomposing, i: number): Record<'lambda' | 'S' | 'rho' | 'c' | 'Ca' | 'Cs', Term> {
  const { rate, meanService, rho, arrivalScv, serviceScv } = found[i];
  return {
    lambda: atStation(tex`\lambda`, i, rate),
    S: named(`E[S_{${i + 1}}]`, meanService),
    rho: atStation(tex`\rho`, i, rho),
    c: atStation('c', i, serversOf(on.params.stations[i])),
    Ca: named(scvSymbol('a', i), arrivalScv),
    Cs: named(scvSymbol('s', i), serviceScv),
  };
}

function mergeClasses(all: Decomposing): void {
  const { on, found, worked } = all;
  const { sheet, params, names, visits, running } = on;
  const rates = ratesOf(params);
  sheet.step(
    'Merge the classes at each station',
    tex`Class $k$ makes up a fraction $q_k$ of a station’s visits. Its service times and its routing probabilities count with that weight, and the SCVs of the classes’ external arrivals are averaged by their rates. A difference between the classes’ mean service times adds to the station’s SCV.`,
  );
  for (const i of worked.filter((station) => found[station].meanService > 0)) {
    const tag = names.stations[i];
    const overVisitors = (term: (q: Term, S: Term, scv: Term) => Term): Term =>
      on.overClasses(
        running.filter((k) => visits[k][i] > 0),
        (k) =>
          term(
            named('q_k', (rates[k] * visits[k][i]) / found[i].rate),
            named(on.serviceTime('k', i), params.classes[k].serviceTimes[i]),
            named(`C_{s,k,${i + 1}}^2`, serviceOf(params.classes[k], i).scv),
          ),
      );
    const mean = sheet.let(
      `E[S_{${i + 1}}]`,
      overVisitors((q, S) => calc`${q} * ${S}`),
      { ...TIME, tag },
    );
    const variance = overVisitors((q, S, scv) => calc`${q} * (${scv} * ${S}^2 + (${S} - ${mean})^2)`);
    sheet.let(scvSymbol('s', i), calc`${variance} / ${mean}^2`, { measure: `stationServiceScv.${i}`, tag });
  }
}

/** The SCV of the arrivals at station j, from those of the flows that merge there. */
function mergedFlows(all: Decomposing, j: number): Term {
  const { found } = all;
  const { outside } = found[j];
  const branches = indicesWhere(found, ({ routing }) => routing[j] > 0).map((i) => {
    const p = named(`P_{i,${j + 1}}`, found[i].routing[j]);
    const [lambda, Cd] = [named(tex`\lambda_i`, found[i].rate), named('C_{d,i}^2', found[i].departureScv)];
    return { i, p, flow: calc`${lambda} * ${p} * (${p} * ${Cd} + 1 - ${p})` };
  });
  const external = named(scvSymbol('0', j), outside.scv);
  if (branches.length === 0) return external;
  const [{ i, p }] = branches;
  if (outside.rate === 0 && branches.length === 1 && p.value === 1)
    return named(scvSymbol('d', i), found[i].departureScv);
  const flows = [
    ...(outside.rate > 0 ? [calc`${atStation(tex`\gamma`, j, outside.rate)} * ${external}`] : []),
    sumOf(
      '_i',
      branches.map(({ flow }) => flow),
    ),
  ];
  return calc`${total(flows)} / ${symbolsAt(all, j).lambda}`;
}

function departures(all: Decomposing, i: number): Term {
  const station = all.on.params.stations[i];
  const { rho, c, Ca, Cs } = symbolsAt(all, i);
  if (rho.value === 0) return Ca;
  if (!isFirstCome(station)) return calc`(1 - ${rho}^2) * ${Ca} + ${rho}^2`;
  if (c.value === 1) return calc`(1 - ${rho}^2) * ${Ca} + ${rho}^2 * ${Cs}`;
  return calc`1 + (1 - ${rho}^2) * (${Ca} - 1) + ${rho}^2 * (${Cs} - 1) / sqrt(${c})`;
}

/** A column that is empty at a station that nobody visits. */
function columnOf(
  { found }: Decomposing,
  heading: string,
  cell: (station: DecomposedStation) => number | null,
): Column {
  return { heading, cell: (i) => (found[i].rate > 0 ? cell(found[i]) : null) };
}

function followScvs(all: Decomposing): void {
  const { on, found, worked } = all;
  const { sheet, params, names, running } = on;
  const visited = params.stations.filter((_, i) => found[i].rate > 0);
  sheet.step(
    'Follow the SCVs through the network',
    productFormFault(params)
      ? 'The network has no product form. The decomposition approximates it, by describing each flow only by its rate and its SCV.'
      : 'This network has product form, so every flow gets an SCV of 1, and the decomposition gives the exact means.',
  );
  sheet.say(
    tex`By the linking equation, the SCV $C_d^2$ of a station’s departures follows that of its service times if it is busy, and that of its arrivals if it is lightly loaded.` +
      (visited.some((station) => hasQueue(station) && !isFirstCome(station))
        ? ' Under processor sharing or preemption, Poisson arrivals give Poisson departures, so the equation takes $C_s^2 = 1$ there.'
        : '') +
      (visited.every(hasQueue) ? '' : ' A delay station passes on the SCV of its arrivals.'),
  );
  sheet.tex(tex`C_d^2 \approx 1 + (1 - \rho^2)(C_a^2 - 1) + \frac{\rho^2 (C_s^2 - 1)}{\sqrt{c}}`);
  sheet.say(
    tex`A branch that is taken with probability $P$ has the SCV $P\,C_d^2 + 1 - P$. Flows that merge average their SCVs, weighted by their rates. Station $j$ has the throughput $\lambda_j$, and its external arrivals have the rate $\gamma_j$ and the SCV $C_{0,j}^2$.` +
      (running.every((k) => params.classes[k].routing)
        ? ''
        : ' A class that is given by visit ratios follows the routing in the diagram.'),
  );
  sheet.tex(
    tex`C_{a,j}^2 \approx \frac{\gamma_j C_{0,j}^2 + \sum_i \lambda_i P_{i,j} \left(P_{i,j} C_{d,i}^2 + 1 - P_{i,j}\right)}{\lambda_j}`,
  );
  sheet.say(
    'These equations are linear in the $C_a^2$. Without feedback they can be solved one station at a time, and with it they are solved together. The table has their solution, as the substitutions under it show.',
  );
  sheet.show(
    stationTable(on, [
      { ...columnOf(all, 'Throughput λ', ({ rate }) => rate), ...RATE },
      columnOf(all, 'Utilization ρ', ({ rho }) => rho || null),
      columnOf(all, 'Arrival SCV (approximate)', ({ arrivalScv }) => arrivalScv),
      columnOf(all, 'Service SCV', ({ meanService, serviceScv }) => (meanService > 0 ? serviceScv : null)),
      columnOf(all, 'Departure SCV (approximate)', ({ departureScv }) => departureScv),
    ]),
  );
  for (const i of worked) {
    const about = { approximate: true, tag: names.stations[i] };
    sheet.let(scvSymbol('a', i), mergedFlows(all, i), { ...about, measure: `stationArrivalScv.${i}` });
    sheet.let(scvSymbol('d', i), departures(all, i), { ...about, measure: `stationDepartureScv.${i}` });
  }
}

function waits(all: Decomposing): void {
  const { on, found } = all;
  const { sheet, params, names } = on;
  const queues = workedStations(indicesWhere(found, ({ rho }) => rho > 0));
  if (queues.length === 0) return;
  const stations = queues.map((i) => params.stations[i]);
  sheet.step(
    'Find the time in queue at each station',
    [
      'Each station is solved alone. Its mean time in queue is that of M/M/c, times a factor for the SCVs.',
      stations.some(isFirstCome) && 'Under FCFS that is the Allen–Cunneen approximation.',
      !stations.every(isFirstCome) &&
        'Under processor sharing or preemption the factor is $(C_a^2 + C_s^2)/(1 + C_s^2)$, which is exact for Poisson arrivals.',
      stations.some((station) => serversOf(station) > 1) &&
        'With several servers, $C$ is the probability of waiting in M/M/c, from the Erlang C formula.',
    ]
      .filter(Boolean)
      .join(' '),
  );
  for (const i of queues) {
    const { S, rho, c, Ca, Cs } = symbolsAt(all, i);
    const factor = isFirstCome(params.stations[i]) ? calc`(${Ca} + ${Cs}) / 2` : calc`(${Ca} + ${Cs}) / (1 + ${Cs})`;
    const C = atStation('C', i, erlangC(c.value, c.value * rho.value));
    const markov = c.value === 1 ? calc`${rho} / (1 - ${rho})` : calc`${C} / (${c} * (1 - ${rho}))`;
    sheet.let(`W_{q,${i + 1}}`, calc`${factor} * ${markov} * ${S}`, {
      ...TIME,
      approximate: true,
      tag: names.stations[i],
    });
  }
  sheet.say('By Little’s law, a station’s mean number of jobs is its throughput times its mean time per visit.');
  sheet.show(
    stationTable(on, [
      { ...columnOf(all, 'Time in queue ≈', ({ wait }) => wait), ...TIME },
      { ...columnOf(all, 'Time per visit ≈', ({ wait, meanService }) => wait + meanService), ...TIME },
      columnOf(all, 'Mean number ≈', ({ rate, wait, meanService }) => rate * (wait + meanService)),
    ]),
  );
}

/** An open network with general times, by the two-moment decomposition. */
export function decomposedStations(on: NetworkSheet): void {
  const { sheet, params, visits, running } = on;
  const found = decompose(params, visits);
  const all = { on, found, worked: workedStations(indicesWhere(found, ({ rate }) => rate > 0)) };
  if (running.length > 1) mergeClasses(all);
  followScvs(all);
  waits(all);
  sheet.step(
    `Find the mean time in system${running.length > 1 ? ' for each class' : ''}`,
    `The mean time $${on.of('W', 'k', 'i')}$ of a visit is its mean service time plus its time in queue.` +
      (running.length > 1
        ? ' Under FCFS all classes have the same time in queue. Under processor sharing or preemption, a class’s time in queue is proportional to its service time.'
        : ''),
  );
  const times = params.classes.map(({ serviceTimes }, k) =>
    on.overStations(
      indicesWhere(visits[k], (count) => count > 0).map((i) => {
        const time = visitTime(params.stations[i], found[i], serviceTimes[i]);
        return calc`${named(on.of('v', k, 'i'), visits[k][i])} * ${named(on.of('W', k, 'i'), time)}`;
      }),
    ),
  );
  wholeNetwork(on, times);
}
