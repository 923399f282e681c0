import { requireStable, type WorkingStep } from '#framework';
import { calc, named, product, RATE, Sheet, sumOf, type Term, texMatrix, texRow, total } from '#framework/working';
import { routeOf } from '../shared/parameters/classes';
import { serversOf } from '../shared/parameters/network';
import { type NetworkSolution, solve } from '../shared/solver';
import { productFormFault } from '../shared/solver/product-form';
import { instability } from '../shared/validation/instability';
import type { OpenParams } from './parameters';

// Section 3 of Hemalatha, Krishnan and Elango, in their notation: nodes i and types k both count from 1.

const tex = String.raw;
const MAX_WRITTEN = 6;

/** A few M/M/1 nodes, each with one service rate for all types. */
function isOfThePaper(params: OpenParams): boolean {
  const { stations, classes } = params;
  const [{ serviceTimes }] = classes;
  return (
    Math.max(stations.length, classes.length) <= MAX_WRITTEN &&
    stations.every((station) => serversOf(station) === 1 && !station.speeds && !station.capacity) &&
    classes.every(
      (type) => type.routing && type.serviceTimes.every((time, i) => time > 0 && time === serviceTimes[i]),
    ) &&
    !productFormFault(params)
  );
}

function writeFlows(sheet: Sheet, params: OpenParams, solution: NetworkSolution): Term[] {
  const flows = solution.arrivalRate();
  sheet.result('traffic-equations', () => {
    sheet.tex(tex`\lambda^{(k)} = r^{(k)} + \lambda^{(k)} R^{(k)}`);
    params.classes.forEach((type, k) => {
      const { routing, arrivals = [] } = routeOf(type, params.traffic);
      const R = texMatrix(routing.length, routing.length, (i, j) => routing[i][j]);
      const lambda = tex`\lambda^{(${k + 1})}`;
      sheet.tex(`${lambda} = ${texRow(arrivals)} + ${lambda} ${R} = ${texRow(flows[k])}`);
    });
  });
  return sheet.result('node-flows', () =>
    params.stations.map((_, i) => {
      const types = flows.map((row) => named(tex`\lambda_{${i + 1}}^{(k)}`, row[i]));
      return sheet.let(tex`\lambda_{${i + 1}}`, sumOf('_k', types), { ...RATE, measure: `stationThroughput.${i}` });
    }),
  );
}

function writeTypes(sheet: Sheet, solution: NetworkSolution, lambda: Term[], L: Term[]): void {
  const jobs = solution.meanJobs();
  const i = L.length - 1;
  sheet.result('type-sizes', () => {
    sheet.tex(tex`L_i^{(k)} = \frac{\lambda_i^{(k)}}{\lambda_i^{(1)} + \cdots + \lambda_i^{(n)}}\, L_i`);
    sheet.show({
      kind: 'table',
      columns: ['Mean number of', ...L.map((_, node) => `Node ${node + 1}`)],
      rows: jobs.map((row, k) => [`Type ${k + 1}`, ...row]),
    });
  });
  if (lambda[i].value === 0) return;
  const flow = named(tex`\lambda_{${i + 1}}^{(1)}`, solution.arrivalRate()[0][i]);
  sheet.result('last-node', () =>
    sheet.let(`L_{${i + 1}}^{(1)}`, calc`${flow} / ${lambda[i]} * ${L[i]}`, { measure: `meanJobs.0.${i}` }),
  );
}

export function paperWorking(params: OpenParams): WorkingStep[] {
  if (!isOfThePaper(params)) return [];
  requireStable(instability(params));
  const sheet = new Sheet();
  const solution = solve(params);
  sheet.step('The open network');
  const lambda = writeFlows(sheet, params, solution);
  const mu = params.classes[0].serviceTimes.map((time, i) => named(tex`\mu_{${i + 1}}`, 1 / time));

  sheet.result('jackson', () => {
    sheet.tex(
      tex`f(n_1, \dots, n_m) = f(n_1) \cdots f(n_m), \qquad f(n_i) = \left(1 - \frac{\lambda_i}{\mu_i}\right) \left(\frac{\lambda_i}{\mu_i}\right)^{n_i}`,
    );
    const empty = product(mu.map((rate, i) => calc`1 - ${lambda[i]} / ${rate}`));
    sheet.let(`f(${mu.map(() => 0).join(', ')})`, empty);
  });
  const L = sheet.result('node-sizes', () =>
    mu.map((rate, i) =>
      sheet.let(`L_{${i + 1}}`, calc`${lambda[i]} / (${rate} - ${lambda[i]})`, { measure: `stationJobs.${i}` }),
    ),
  );
  sheet.result('sojourn-time', () => {
    const all = sheet.let('L', total(L), { measure: 'totalJobs' });
    const arrivals = named(tex`\lambda`, solution.totalThroughput());
    if (arrivals.value === 0) return;
    sheet.result('little', () =>
      sheet.let('W', calc`${all} / ${arrivals}`, { dimension: 'time', measure: 'meanResponseTime' }),
    );
  });
  writeTypes(sheet, solution, lambda, L);

  sheet.result('net-jobs', () => {
    sheet.tex('X_j = Y_j - I_j');
    for (const [j, { slots }] of params.stations.entries()) {
      if (slots === undefined || lambda[j].value === 0) continue;
      const stock = sheet.let(`E[I_{${j + 1}}]`, calc`(${named('S', slots)} + 1) / 2`, { measure: `meanSlots.${j}` });
      sheet.let(`E[X_{${j + 1}}]`, calc`${L[j]} - ${stock}`, { measure: `netJobs.${j}` });
    }
  });
  return sheet.steps;
}
