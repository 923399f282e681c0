import type { Cell, Work } from '#framework';
import { calc, named } from '#framework/working';
import { constantsTable } from '../solver/closed/convolution';
import { isLoadDependent, type Network, reduce } from '../solver/closed/reduction';
import { type Column, type NetworkSheet, tableOf, workedClasses } from './notation';
import type { PopulationRows } from './population-rows';

/** Past this many decades a constant is written from its logarithm, as it may not fit a double. */
const MAX_DECADES = 200;

function fromLog(log: number): Cell {
  if (log === -Infinity || Math.abs(log) < MAX_DECADES) return Number((10 ** log).toPrecision(12));
  const [digits, carry] = (10 ** (log - Math.floor(log))).toExponential(3).split('e');
  return `${digits}e${Math.floor(log) + Number(carry)}`;
}

export function convolutionTable(on: NetworkSheet, network: Network, shown: PopulationRows, work: Work): void {
  const { sheet, names } = on;
  const { queues, delay } = reduce(network);
  const several = on.params.classes.length > 1;
  sheet.step(
    'Fill in the convolution table',
    'The constant $G(n)$ sums the product-form terms of all states with $n$ jobs. Start from the stations at which nobody ' +
      'waits, with their demand $Z$, and add one queue at a time.' +
      (several ? ' Here $n - e_k$ has one job of class $k$ fewer.' : '') +
      ' At a single server:',
  );
  const D = on.of('D', 'k', 'i');
  const demand = queues.some(({ openWork }) => openWork > 0) ? `\\frac{${D}}{1 - \\rho_i}` : D;
  sheet.tex(
    several
      ? `G_0(n) = \\prod_k \\frac{Z_k^{n_k}}{n_k!}, \\qquad G_i(n) = G_{i-1}(n) + \\sum_k ${demand}\\, G_i(n - e_k)`
      : `G_0(n) = \\frac{Z^n}{n!}, \\qquad G_i(n) = G_{i-1}(n) + ${demand}\\, G_i(n - 1)`,
  );
  if (queues.some(isLoadDependent)) {
    sheet.say(
      'Several servers, or speeds, take a sum over the number of jobs there, each term divided by the speeds so far.',
    );
  }
  if (queues.some(isLoadDependent) && !several) {
    sheet.tex(
      'G_i(n) = \\sum_{j=0}^{n} \\frac{D_i^j}{a_i(1) \\cdots a_i(j)}\\, G_{i-1}(n - j), \\qquad a_i(j) = \\min(j, c_i) \\text{ for servers}',
    );
  }
  const table = constantsTable(network, work, shown.mixes);
  const columns = table.slice(queues.length > 0 && delay.every((Z) => Z === 0) ? 1 : 0).map(
    ({ station, logs }): Column => ({
      heading: station === undefined ? 'No queue' : `+ ${names.stations[station]}`,
      cell: (row) => fromLog(logs[row]),
    }),
  );
  sheet.show(tableOf(shown.rows, [shown.heading, ...columns]));

  const { logs } = table[table.length - 1];
  const whole = logs[shown.indexOf()];
  const shift = Math.abs(whole) < MAX_DECADES ? 0 : Math.floor(whole);
  sheet.say(
    `A throughput is the ratio of two constants in the last column${shift === 0 ? '' : `, here both divided by $10^{${shift}}$`}.`,
  );
  for (const k of workedClasses(shown.closed)) {
    const fewer = named(several ? `G(N - e_{${k + 1}})` : 'G(N - 1)', 10 ** (logs[shown.indexOf(k)] - shift));
    const about = { dimension: 'rate', measure: `throughput.${k}`, tag: names.classes[k] } as const;
    sheet.let(on.of('X', k), calc`${fewer} / ${named('G(N)', 10 ** (whole - shift))}`, about);
  }
}
