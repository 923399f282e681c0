import type { Cell, Count, Drawing, Figure, Picture } from '#framework';
import type { TwoPhaseParams } from '../parameters';
import { plotterOf } from './curves';

/** A row as the paper prints it: 1/λ, its simulated T, its analytical T, and their deviation in per cent. */
type Printed = [interarrival: number, simulated: string, analytical: string, deviation: string];

const TABLE_1: Printed[] = [
  [10, '2.208', '2.222', '0.634'],
  [7.5, '2.292', '2.308', '0.698'],
  [5, '2.485', '2.5', '0.604'],
  [2.5, '3.3', '3.33', '0.909'],
  [1.5, '5.974', '6.0', '0.435'],
];

const TABLE_2: Printed[] = [
  [10, '2.038', '2.0', '1.86'],
  [7.5, '2.053', '2.0', '2.58'],
  [5, '2.07', '2.0', '3.38'],
  [2.5, '2.121', '2.0', '5.71'],
  [1.5, '2.185', '2.0', '8.47'],
];

function drawTable(
  printed: Printed[],
  servers: Count,
  params: TwoPhaseParams,
  drawing: Drawing<TwoPhaseParams>,
): Picture {
  const { lambda, beta, mu } = params;
  // Only Table 2's analytical column is an approximation, with a deviation of its own to report.
  const approximate = servers === 'inf';
  const rows = printed.map(([interarrival, ...asPrinted]): Cell[] => {
    const quantity = { measure: 'meanResponseTime', set: { lambda: 1 / interarrival, policy: 'exhaustive', servers } };
    const exact = plotterOf(drawing).value(quantity);
    const ours: Cell[] = exact ? [exact, { simulate: quantity }] : ['unstable', null];
    if (approximate) ours.push(exact ? Math.max(100 * (1 - (1 / beta + 1 / mu) / exact), 0) : null);
    return [String(interarrival), ...ours, ...asPrinted];
  });
  const ourColumns = ['Exact T̄', 'Our simulation', ...(approximate ? ['δ of 1/β + 1/μ (%)'] : [])];
  const printedColumns = ['Printed simulation', approximate ? 'Printed approximation' : 'Printed T̄', 'Printed δ (%)'];
  const isPresent = params.policy === 'exhaustive' && params.servers === servers;
  const currentRow = isPresent ? printed.findIndex(([interarrival]) => Math.abs(interarrival * lambda - 1) < 1e-9) : -1;
  return {
    panels: [
      {
        kind: 'table',
        columns: ['1/λ', ...ourColumns, ...printedColumns],
        // The paper names no unit, so only our columns take the scenario's.
        dimensions: ['time', 'time', 'time', ...(approximate ? [null] : []), null, null, null],
        rows,
        ...(currentRow >= 0 && { currentRow }),
      },
    ],
    ...((beta !== 1 || mu !== 1) && { note: 'The printed columns are for β = μ = 1; ours follow the sliders.' }),
  };
}

function table(printed: Printed[], servers: Count, title: string, notice: string): Figure<TwoPhaseParams> {
  return {
    title,
    notice,
    opensWith: { params: { lambda: 0.4, beta: 1, mu: 1, policy: 'exhaustive', servers }, given: true },
    besidePrinted: true,
    uses: ['lambda', 'beta', 'mu', 'policy', 'servers'],
    draw: (params, drawing) => drawTable(printed, servers, params, drawing),
  };
}

export const table1 = table(
  TABLE_1,
  1,
  'Mean response time with one exhaustive server',
  'Eq. 12 is exact, so the paper’s deviation $\\delta$ between formula and simulation is only that simulation’s error.',
);

export const table2 = table(
  TABLE_2,
  'inf',
  'Mean response time with the responsive server',
  'The paper approximates $\\bar{T}$ by $1/\\beta + 1/\\mu$, which leaves out the wait for the individual ' +
    'phase to end. By its simulation the error $\\delta$ is under 10%. By the exact solution at the same ' +
    'rates, the error in the last row is 21%.',
);
