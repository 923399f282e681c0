import { calc, named, texMatrix, texRow } from '#framework/working';
import { entriesOf, isOpen } from '../parameters/classes';
import { positive } from '../parameters/reach';
import { atStation, type Column, type NetworkSheet, stationTable, workedClasses, workedStations } from './notation';

export function trafficEquations(on: NetworkSheet): void {
  const { sheet, params, names, visits } = on;
  const V = on.notation.visits;
  const routed = on.running.filter((k) => params.classes[k].routing);
  if (routed.length === 0) return;
  const closed = routed.some((k) => !isOpen(params.classes[k]));
  sheet.step(
    'Solve the traffic equations',
    `The visit ratio $${on.atAny(V)}$ is the mean number of visits that a job makes to a station. It equals the visits that the routing matrix $P$ sends there` +
      (routed.some((k) => isOpen(params.classes[k]))
        ? `, plus the fraction $${on.atAny('e')}$ of external arrivals that enter there.`
        : '.') +
      (closed
        ? ' A closed class has no external arrivals, so we count one visit to its reference station per cycle.'
        : ''),
  );
  for (const k of workedClasses(routed)) {
    const { routing = [] } = params.classes[k];
    const open = isOpen(params.classes[k]);
    const M = routing.length;
    const entries = entriesOf(params.classes[k]);
    sheet.tex(
      `${V} = ${open ? `${texRow(entries)} + ` : ''}${V}\\,${texMatrix(M, M, (i, j) => routing[i][j])}`,
      names.classes[k],
    );
    sheet.say(`The solution is $${V} = ${texRow(visits[k])}$${k === routed[0] ? ', as substituting it shows:' : '.'}`);
    for (const j of k === routed[0] ? workedStations(positive(visits[k])) : []) {
      const from = positive(visits[k]).filter((i) => routing[i][j] > 0);
      const sent = on.overStations(
        from.map(
          (i) =>
            calc`${named(on.of(V, k, 'i'), visits[k][i])} * ${named(`P_{${on.notation.station},${j + 1}}`, routing[i][j])}`,
        ),
      );
      const outside = atStation('e', j, entries[j]);
      const both = from.length > 0 ? calc`${outside} + ${sent}` : outside;
      sheet.let(on.of(V, k, j), open && entries[j] > 0 ? both : sent, { tag: names.stations[j] });
    }
  }
}

export function serviceDemands(on: NetworkSheet): void {
  const { sheet, params, names, visits, demands, running } = on;
  const [k] = running;
  const V = on.notation.visits;
  const worked = workedStations(on.usedBy(k));
  sheet.step(
    'Find the service demands',
    `The service demand $${on.of('D', 'k', 'i')}$ is the total service that a job needs at a station${running.every((l) => isOpen(params.classes[l])) ? '' : ' (per cycle, for a closed class)'}: its visit ratio times its mean service time per visit.`,
  );
  if (params.classes.length > 1) sheet.plain(`For class ${k + 1}, ${names.classes[k]}:`);
  for (const i of worked) {
    const [v, s] = [
      named(on.of(V, k, i), visits[k][i]),
      named(on.serviceTime(k, i), params.classes[k].serviceTimes[i]),
    ];
    sheet.let(on.of('D', k, i), calc`${v} * ${s}`, { dimension: 'time', tag: names.stations[i] });
  }
  if (running.length === 1 && worked.length === on.usedBy(k).length) return;
  const ofClass = (l: number): Column => ({
    heading: `${l + 1}. ${names.classes[l]}`,
    dimension: 'time',
    cell: (i) => demands[l][i],
  });
  sheet.say('The table gives all the service demands.');
  sheet.show(stationTable(on, running.map(ofClass)));
}
