import { calc, named, sumOf, texMatrix } from '#framework/working';
import { entriesOf, isOpen } from '../parameters/classes';
import { positive } from '../parameters/reach';
import { atStation, type Column, type NetworkSheet, stationTable, workedClasses, workedStations } from './notation';

export function trafficEquations(on: NetworkSheet): void {
  const { sheet, params, names, visits } = on;
  const routed = on.running.filter((k) => params.classes[k].routing);
  if (routed.length === 0) return;
  const closed = routed.some((k) => !isOpen(params.classes[k]));
  sheet.step(
    'Solve the traffic equations',
    'The visits $v_j$ to a station are those that the routing $P$ sends it, and the share $e_j$ of jobs that enter there.' +
      (closed ? ' No job enters a closed class, so its reference station is given one visit a cycle.' : ''),
  );
  for (const k of workedClasses(routed)) {
    const { routing = [] } = params.classes[k];
    const open = isOpen(params.classes[k]);
    const M = routing.length;
    const row = (values: number[]): string => texMatrix(1, M, (_, i) => values[i]);
    const entries = entriesOf(params.classes[k]);
    sheet.tex(
      `v = ${open ? `${row(entries)} + ` : ''}v\\,${texMatrix(M, M, (i, j) => routing[i][j])}`,
      names.classes[k],
    );
    sheet.say(`The solution is $v = ${row(visits[k])}$${k === routed[0] ? ', as putting it back shows:' : '.'}`);
    for (const j of k === routed[0] ? workedStations(positive(visits[k])) : []) {
      const from = positive(visits[k]).filter((i) => routing[i][j] > 0);
      const sent = sumOf(
        '_i',
        from.map((i) => calc`${named(on.of('v', k, 'i'), visits[k][i])} * ${named(`P_{i,${j + 1}}`, routing[i][j])}`),
      );
      const outside = atStation('e', j, entries[j]);
      const both = from.length > 0 ? calc`${outside} + ${sent}` : outside;
      sheet.let(on.of('v', k, j), open && entries[j] > 0 ? both : sent, { tag: names.stations[j] });
    }
  }
}

export function serviceDemands(on: NetworkSheet): void {
  const { sheet, params, names, visits, demands, running } = on;
  const [k] = running;
  const worked = workedStations(on.usedBy(k));
  sheet.step(
    'Find the demands',
    'A demand $D$ is the service that one job, or one cycle, asks of a station: its visits $v$ times the time $s$ of each.',
  );
  if (params.classes.length > 1) sheet.plain(`For class ${k + 1}, ${names.classes[k]}:`);
  for (const i of worked) {
    const [v, s] = [named(on.of('v', k, i), visits[k][i]), named(on.of('s', k, i), params.classes[k].serviceTimes[i])];
    sheet.let(on.of('D', k, i), calc`${v} * ${s}`, { dimension: 'time', tag: names.stations[i] });
  }
  if (running.length === 1 && worked.length === on.usedBy(k).length) return;
  const ofClass = (l: number): Column => ({
    heading: `${l + 1}. ${names.classes[l]}`,
    dimension: 'time',
    cell: (i) => demands[l][i],
  });
  sheet.say('All the demands:');
  sheet.show(stationTable(on, running.map(ofClass)));
}
