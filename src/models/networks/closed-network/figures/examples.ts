import type { Figure } from '#framework';
import { type PrintedRow, printedTable } from '../../shared/figures/printed';
import { inMemory, requireRunnable, tableFault } from '../../shared/figures/throughputs';
import { mixOf } from '../../shared/parameters/classes';
import { type NetworkSolution, solve } from '../../shared/solver';
import { requireSupported } from '../../shared/solver/product-form';
import { byStation } from '../../shared/solver/stations';
import type { ClosedParams } from '../parameters';
import { EXAMPLE_1, EXAMPLE_2 } from '../presets';
import { stateSpace } from '../solver/state-space';

function exactly(params: ClosedParams, mix: number[]): NetworkSolution {
  requireRunnable(params, mix);
  requireSupported(tableFault(params, mix));
  return solve({ ...inMemory(params, mix), method: 'convolution' });
}

/** The normalizing constant, or null if it does not fit a double. */
function constantOf(solution: NetworkSolution): number | null {
  const log = solution.log10Constant() ?? 0;
  return Math.abs(log) < 300 ? Number((10 ** log).toPrecision(12)) : null;
}

function firstRows(params: ClosedParams): PrintedRow[] {
  const mix = mixOf(params);
  const solution = exactly(params, mix);
  const [U, X] = [solution.stationUtilization(), solution.throughput()];
  const space = mix[0] + mix[1] === 2 ? stateSpace(params) : null;
  const p = (jobs: string): number | null =>
    space?.states.reduce(
      (total, state, i) => total + (byStation(state).join() === jobs ? space.probabilities[i] : 0),
      0,
    ) ?? null;
  return [
    ['Normalizing constant C', '0.709', constantOf(solution), '17/24, rounded the wrong way'],
    ['p(2,0,0)', '0.3526', p('2,0,0'), 'From the rounded constant'],
    ['p(0,1,1)', '0.1763', p('0,1,1'), 'Swapped with p(1,1,0)'],
    ['p(1,0,1)', '0.2355', p('1,0,1'), 'Rounding'],
    ['p(1,1,0)', '0.2355', p('1,1,0'), 'Swapped with p(0,1,1)'],
    ['Utilization of I/O 1, U₁', '0.4118', U[1]],
    ['Utilization of I/O 2, U₂', '0.4710', U[2], 'Twice the rounded 0.2355'],
    ['Throughput of job 1, E[T₁]', '0.8376', X[0], 'A slip: it is 2 × 0.4118'],
    ['Throughput of job 2, E[T₂]', '1.413', X[1], 'From the rounded 0.4710'],
  ];
}

function secondRows(params: ClosedParams): PrintedRow[] {
  const C = (...mix: number[]): number | null => constantOf(exactly(params, mix));
  const throughputs = (mix: number[], printed: string[]): PrintedRow[] =>
    exactly(params, mix)
      .throughput()
      .map((X, k) => [`Mix ${mix.join('-')}: throughput of type ${k + 1}`, printed[k], X]);
  return [
    ['C₁(1,2,1)', '1,4,10,000', C(1, 2, 1), 'The same digits, oddly grouped'],
    ['C₁(0,2,1)', '66,000', C(0, 2, 1), 'Printed under the name C₁(1,2,1)'],
    ['C₁(1,1,1)', '56,400', C(1, 1, 1)],
    ['C₁(1,2,0)', '6,600', C(1, 2, 0)],
    ...throughputs([1, 2, 1], ['0.04681', '0.04', '0.004681']),
    ...throughputs([3, 1, 1], ['0.0776', '0.0167', '0.0056']),
  ];
}

export const example1: Figure<ClosedParams> = {
  title: 'Two jobs at a central server: printed and exact values',
  notice:
    'The four probabilities are $6/17$, $4/17$, $4/17$ and $3/17$. The paper swaps two of them, and ' +
    'rounds the constant the wrong way.',
  opensWith: { params: EXAMPLE_1, given: true },
  besidePrinted: true,
  uses: ['stations', 'classes'],
  draw: (params) => printedTable<ClosedParams>({ ...params, ...EXAMPLE_1 }, params, firstRows),
};

export const example2: Figure<ClosedParams> = {
  title: 'Two mixes that fill the memory: printed and exact values',
  notice:
    'Both mixes fill the 10 units of memory. Replacing one balanced job with two I/O-bound jobs raises the throughput of ' +
    'type 1. It also leaves more of the CPU to type 3, whose throughput rises too.',
  opensWith: { params: EXAMPLE_2, given: true },
  besidePrinted: true,
  uses: ['stations', 'classes', 'memory'],
  draw: (params) => printedTable<ClosedParams>({ ...params, ...EXAMPLE_2 }, params, secondRows),
};
