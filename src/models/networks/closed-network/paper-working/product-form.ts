import { Refusal, type Work } from '#framework';
import { calc, named, product, type Sheet, sumOf, type Term, total } from '#framework/working';
import { sum } from '#math/grid';
import type { Matrix } from '../../shared/parameters/network';
import { positive } from '../../shared/parameters/reach';
import { constantsTable } from '../../shared/solver/closed/convolution';
import type { Network } from '../../shared/solver/closed/reduction';
import type { ClosedParams } from '../parameters';

// Sections 4 and 5, in the paper's notation: nodes i count from 0 to m, and types k from 1.

const tex = String.raw;
const MAX_DECADES = 250;

const rho = ({ demands }: Network, i: number, k: number): Term => named(tex`\rho_{${i}${k + 1}}`, demands[k][i]);

/** C_i at these mixes: the normalizing constants of nodes 0 to i alone. */
function constants(network: Network, i: number, mixes: number[][], work: Work): Term[] {
  const part = {
    ...network,
    stations: network.stations.slice(0, i + 1),
    demands: network.demands.map((row) => row.slice(0, i + 1)),
  };
  const table = constantsTable(part, work, mixes);
  return table[table.length - 1].logs.map((log, n) => {
    if (Number.isFinite(log) && Math.abs(log) > MAX_DECADES)
      throw new Refusal(
        'too-large',
        'The normalizing constant is too large or too small to write out. Use fewer jobs.',
      );
    return named(`C_{${i}}(${mixes[n].join(',')})`, 10 ** log);
  });
}

/** g_i at a single server that holds `jobs` of each type. */
function nodeFactor(network: Network, i: number, jobs: number[]): Term {
  const types = jobs.map((q, k) => calc`${rho(network, i, k)}^${q} / ${q}!`);
  return calc`${sum(jobs)}! * ${product(types)}`;
}

/** The product form, worked for the state with type 1 at the last node and all other jobs at node 0. */
function writeState(sheet: Sheet, network: Network, C: Term): void {
  const q = network.populations;
  const m = network.stations.length - 1;
  const state: Matrix = network.stations.map((_, i) => q.map((jobs, k) => (i === (k === 0 ? m : 0) ? jobs : 0)));
  const vectors = state.map((jobs) => `(${jobs.join(',')})`);
  const P = `P(${vectors.join(', ')})`;
  const g = sheet.result('node-factors', () => {
    sheet.tex(tex`g_i(X_i) = \begin{cases}
      r_i! \left(\dfrac{1}{\mu_i}\right)^{r_i} \displaystyle\prod_{k=1}^{n} \frac{v_{ik}^{\,q_{ik}}}{q_{ik}!} & \text{FCFS} \\[3ex]
      r_i! \displaystyle\prod_{k=1}^{n} \frac{\rho_{ik}^{\,q_{ik}}}{q_{ik}!} & \text{PS or LCFS} \\[3ex]
      \displaystyle\prod_{k=1}^{n} \frac{\rho_{ik}^{\,q_{ik}}}{q_{ik}!} & \text{ample servers}
    \end{cases}`);
    return state.map((jobs, i) => sheet.let(`g_{${i}}${vectors[i]}`, nodeFactor(network, i, jobs)));
  });
  sheet.result('product-form', () => {
    sheet.tex(tex`P(X_0, \dots, X_m) = \frac{1}{C(q_1, \dots, q_n)} \prod_{i=0}^{m} g_i(X_i)`);
    sheet.let(P, calc`${product(g)} / ${C}`);
  });
}

export function writeProductForm(sheet: Sheet, params: ClosedParams, network: Network, work: Work): void {
  const q = network.populations;
  const m = network.stations.length - 1;
  const types = positive(q);
  const mixes = [q, ...types.map((k) => q.with(k, q[k] - 1))];
  const [C, ...fewer] = constants(network, m, mixes, work);
  const [before] = constants(network, m - 1, [q], work);

  sheet.step('The closed network');
  sheet.result('relative-utilizations', () => {
    sheet.tex(tex`\rho_{ik} = \frac{v_{ik}}{\mu_{ik}}`);
    sheet.show({
      kind: 'table',
      columns: ['Node', ...q.map((_, k) => `Type ${k + 1}`)],
      rows: params.stations.map(({ name }, i) => [`${i}: ${name}`, ...network.demands.map((row) => row[i])]),
    });
  });
  writeState(sheet, network, C);

  sheet.result('initial-condition', () => {
    sheet.tex(
      tex`C_0(j_1, \dots, j_n) = \frac{(j_1 + \cdots + j_n)!}{j_1! \cdots j_n!} \prod_{k=1}^{n} \rho_{0k}^{\,j_k}, \qquad C_i(0, \dots, 0) = 1`,
    );
    sheet.let(`C_0(${q.join(',')})`, nodeFactor(network, 0, q));
  });
  sheet.result('convolution', () => {
    sheet.tex(
      tex`C_i(j_1, \dots, j_n) = C_{i-1}(j_1, \dots, j_n) + \sum_{k:\, j_k > 0} \rho_{ik}\, C_i(j_1, \dots, j_k - 1, \dots, j_n)`,
    );
    const terms = types.map((k, n) => calc`${rho(network, m, k)} * ${fewer[n]}`);
    sheet.result('last-step', () => sheet.let(C.symbols.tex, total([before, ...terms])));
  });
  sheet.result('last-step-printed', () => {
    // To leave ρ_ik out of the recurrence is to take it as 1 at every node after the first.
    const demands = network.demands.map((row) => row.map((demand, i) => (i === 0 ? demand : 1)));
    const printed = { ...network, demands };
    const terms = [...constants(printed, m - 1, [q], work), ...constants(printed, m, mixes.slice(1), work)];
    sheet.let(C.symbols.tex, total(terms));
  });

  sheet.result('utilizations', () => {
    sheet.tex(
      tex`u_{ik} = \rho_{ik}\, \frac{C(q_1, \dots, q_k - 1, \dots, q_n)}{C(q_1, \dots, q_n)}, \qquad u_i = \sum_{k=1}^{n} u_{ik}`,
    );
    const u = types.map((k, n) =>
      sheet.let(`u_{0${k + 1}}`, calc`${rho(network, 0, k)} * (${fewer[n]} / ${C})`, { measure: `utilization.${k}.0` }),
    );
    sheet.let('u_0', total(u), { measure: 'stationUtilization.0' });
  });
  sheet.result('throughputs', () => {
    for (const [n, k] of types.entries())
      sheet.let(`E[T_{${k + 1}}]`, calc`${fewer[n]} / ${C}`, { dimension: 'rate', measure: `throughput.${k}` });
  });
  sheet.result('memory', () => {
    const held = params.classes.map(({ memory }, k) => calc`${named('q_k', q[k])} * ${named('s_k', memory)}`);
    sheet.let(tex`\text{memory in use}`, sumOf('_k', held), { measure: 'memoryUsed' });
  });
}
