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
    'Solve it by Buzen’s convolution algorithm',
    `The stationary distribution has product form, by ${several || on.params.stations.some(({ type }) => type === 'ps' || type === 'lcfs') ? 'the BCMP theorem, which extends that' : 'the theorem'} of Gordon and Newell. ` +
      'Its normalizing constant $G(n)$ is the sum of the product-form terms of all states with population $n$. Start ' +
      'from the stations at which no job ever waits, such as the delay stations, and call their total service demand $D_0$. Then add the other stations one ' +
      'at a time. A single server is added by this recurrence.',
  );
  const D = on.of('D', 'k', 'i');
  const demand = queues.some(({ openWork }) => openWork > 0) ? `\\frac{${D}}{1 - U_{O,k}}` : D;
  sheet.tex(
    several
      ? `G_0(n) = \\prod_c \\frac{D_{c,0}^{n_c}}{n_c!}, \\qquad G_k(n) = G_{k-1}(n) + \\sum_c ${demand}\\, G_k(n - 1_c)`
      : `G_0(n) = \\frac{D_0^n}{n!}, \\qquad G_k(n) = G_{k-1}(n) + ${demand}\\, G_k(n - 1)`,
  );
  if (queues.some(isLoadDependent)) {
    sheet.say(
      'A station with several servers or load-dependent rates needs a sum over its number of jobs $j$, in which each term is divided by the service rates $\\alpha_k(1)$ to $\\alpha_k(j)$.',
    );
  }
  if (queues.some(isLoadDependent) && !several) {
    sheet.tex('G_k(n) = \\sum_{j=0}^{n} \\frac{D_k^j}{\\alpha_k(1) \\cdots \\alpha_k(j)}\\, G_{k-1}(n - j)');
  }
  const table = constantsTable(network, work, shown.mixes);
  const columns = table.slice(queues.length > 0 && delay.every((Z) => Z === 0) ? 1 : 0).map(
    ({ station, logs }): Column => ({
      heading: station === undefined ? 'No waiting' : `+ ${names.stations[station]}`,
      cell: (row) => fromLog(logs[row]),
    }),
  );
  sheet.show(tableOf(shown.rows, [shown.heading, ...columns]));

  const { logs } = table[table.length - 1];
  const whole = logs[shown.indexOf()];
  const shift = Math.abs(whole) < MAX_DECADES ? 0 : Math.floor(whole);
  sheet.say(
    `The throughput is the ratio of two constants in the last column${shift === 0 ? '' : `, here both divided by $10^{${shift}}$`}.`,
  );
  for (const k of workedClasses(shown.closed)) {
    const fewer = named(several ? `G(N - 1_{${k + 1}})` : 'G(N - 1)', 10 ** (logs[shown.indexOf(k)] - shift));
    const about = { dimension: 'rate', measure: `throughput.${k}`, tag: names.classes[k] } as const;
    sheet.let(on.of('X', k), calc`${fewer} / ${named('G(N)', 10 ** (whole - shift))}`, about);
  }
}
