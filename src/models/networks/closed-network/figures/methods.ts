import { type Cell, type Figure, partOf, Refusal } from '#framework';
import { mixOf } from '../../shared/parameters/classes';
import { type Method, namesOf } from '../../shared/parameters/network';
import { positive } from '../../shared/parameters/reach';
import { type NetworkSolution, solve } from '../../shared/solver';
import { productFormFault, requireSupported } from '../../shared/solver/product-form';
import type { ClosedParams } from '../parameters';

const COLUMNS: Record<Method, string> = { convolution: 'Convolution', mva: 'MVA', approximate: 'Approximate' };

interface Row {
  label: string;
  value(solution: NetworkSolution): number | null;
}

function rowsOf(params: ClosedParams): Row[] {
  const names = namesOf(params).classes;
  const classes = positive(mixOf(params));
  return [
    ...classes.map((k): Row => ({ label: `Throughput of ${names[k]}`, value: (found) => found.throughput()[k] })),
    ...classes.map(
      (k): Row => ({ label: `Response time of ${names[k]}`, value: (found) => found.classResponseTime()[k] }),
    ),
    { label: 'Bottleneck utilization', value: (found) => found.bottleneckUtilization() },
    { label: 'log₁₀ G(N)', value: (found) => found.log10Constant() },
  ];
}

function errorOf(approximate: number | null, exact: number | null): Cell {
  if (approximate === null || !exact) return null;
  const percent = (100 * (approximate - exact)) / exact;
  return Math.abs(percent) < 0.005 ? '0.00%' : `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(2)}%`;
}

export const methods: Figure<ClosedParams> = {
  title: 'Three methods on the present network',
  notice:
    'Buzen’s convolution algorithm adds one station at a time, and mean value analysis (MVA) adds one job at a time. ' +
    'Both are exact, so they must agree. The Bard–Schweitzer approximation is exact for a single job, and its error fades again as one bottleneck saturates.',
  uses: ['stations', 'classes', 'memory', 'whenMemoryFull'],
  draw(params, drawing) {
    requireSupported(productFormFault(params));
    const rows = rowsOf(params);
    const notes: string[] = [];
    const [convolution, mva, approximate] = (Object.keys(COLUMNS) as Method[]).map((method, turn) => {
      const solution = solve({ ...params, method }, partOf(drawing, turn / 3, 1 / 3));
      try {
        return rows.map(({ value }) => value(solution));
      } catch (error) {
        if (!(error instanceof Refusal) || (method === 'approximate' && error.status !== 'unsupported')) throw error;
        notes.push(`${COLUMNS[method]} is left out. ${error.message}`);
        return rows.map(() => null);
      }
    });
    // The last row is a logarithm that may be near 0, where a relative difference means nothing.
    const differences = convolution
      .slice(0, -1)
      .map((value, i) => (value && mva[i] !== null ? Math.abs(mva[i] / value - 1) : 0));
    const digits = Math.min(Math.floor(-Math.log10(Math.max(...differences))), 15);
    return {
      panels: [
        {
          kind: 'table',
          columns: ['Measure', ...Object.values(COLUMNS), 'Error'],
          rows: rows.map(({ label }, i): Cell[] => [
            label,
            convolution[i],
            mva[i],
            approximate[i],
            errorOf(approximate[i], convolution[i] ?? mva[i]),
          ]),
        },
      ],
      note: [
        ...(convolution[0] === null || mva[0] === null ? [] : [`The two exact methods agree to ${digits} digits.`]),
        ...notes,
      ].join(' '),
    };
  },
};
