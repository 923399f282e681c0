import type { Count, Figure, Series } from '#framework';
import { roundUp } from '#math/round';
import { describe, serviceOf, type TwoPhaseParams } from '../parameters';
import { loadLimit } from '../solver/stability';
import {
  EVERY_PARAMETER,
  LOAD,
  loadCurve,
  oneServerReference,
  operatingPoint,
  performanceAt,
  sharesOfLimit,
  sweepLoads,
} from './curves';

const COMPARED: Count[] = [1, 2, 4, 'inf'];
const END = 1.05;

export const speedup: Figure<TwoPhaseParams> = {
  title: 'Speedup from more servers',
  notice:
    'At a light load more servers gain little. The gain soars as one server nears saturation, and a second server ' +
    'saves most of the time that can be saved. Even infinitely many stay under $1/(1-\\rho)$: a new task still ' +
    'waits for the slowest of the batch before it.',
  uses: EVERY_PARAMETER,
  measures: ['speedup', 'speedupBound', 'meanResponseTime', 'meanJobs'],
  draw(params, drawing) {
    const { lambda, mu, policy } = params;
    const shares = sharesOfLimit(drawing, 0.99);
    const curve = (system: TwoPhaseParams, name: string, set?: Partial<TwoPhaseParams>): Series => {
      const grid = shares.map((share) => share * Math.min(loadLimit(system), 1));
      return loadCurve(name, 'speedup', sweepLoads(system, grid, 1, drawing), mu, set);
    };
    const series = COMPARED.map((servers) => {
      const set = { policy: 'exhaustive', servers } as const;
      return curve({ ...params, ...set }, `c = ${servers === 'inf' ? '∞' : servers}`, set);
    });
    if (policy === 'probabilistic') series.push(curve(params, describe(params)));
    else if (!COMPARED.includes(params.servers)) series.push(curve(params, `c = ${serviceOf(params).c}`));
    series.push(oneServerReference('Bound 1/(1 − ρ)', (rho) => 1 / (1 - rho)));

    const here = performanceAt(params, drawing)?.speedup;
    return {
      panels: [
        {
          kind: 'chart',
          x: { ...LOAD, range: [0, END] },
          y: { id: 'speedup', label: 'Speedup over one server', range: [0, roundUp(Math.max(7.5, 1.1 * (here ?? 0)))] },
          series,
          marks: operatingPoint(lambda / mu, here),
          unstable: [[1, END]],
        },
      ],
      ...(lambda >= mu && { note: 'At the present load one server is unstable, so there is no speedup to mark.' }),
    };
  },
};
