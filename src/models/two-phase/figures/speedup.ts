import { type Count, type Curve, type Figure, operatingPoint, rangeUpTo } from '#framework';
import { including } from '#math/grid';
import { describe, serviceOf, type TwoPhaseParams } from '../parameters';
import { loadLimit } from '../solver/stability';
import { EVERY_PARAMETER, fractionsOfLimit, LOAD, loadCurves, oneServerReference, plotterOf } from './curves';

const COMPARED: Count[] = [1, 2, 4, 'inf'];
const END = 1.05;

export const speedup: Figure<TwoPhaseParams> = {
  title: 'Speedup from more servers',
  notice:
    'At a light load, more servers gain little. The speedup grows sharply as one server nears saturation, and a ' +
    'second server saves most of the time that can be saved. Even with infinitely many servers the speedup stays ' +
    'below $1/(1-\\rho)$, because a new task still waits for the slowest task of the batch before it.',
  uses: EVERY_PARAMETER,
  measures: ['speedup', 'speedupBound', 'meanResponseTime', 'meanJobs'],
  draw(params, drawing) {
    const { lambda, mu, policy } = params;
    const curve = (name: string, set: Partial<TwoPhaseParams> = {}): Omit<Curve, 'against'> => {
      const limit = Math.min(loadLimit({ ...params, ...set }), 1);
      const grid = fractionsOfLimit(drawing.coarse, 0.99).map((fraction) => fraction * limit);
      return { name, measure: 'speedup', set, x: including(grid, lambda / mu) };
    };
    const curves = COMPARED.map((servers) =>
      curve(`c = ${servers === 'inf' ? '∞' : servers}`, { policy: 'exhaustive', servers }),
    );
    if (policy === 'probabilistic') curves.push(curve(describe(params)));
    else if (!COMPARED.includes(params.servers)) curves.push(curve(`c = ${serviceOf(params).c}`));
    const series = [...loadCurves(mu, drawing, curves), oneServerReference('Bound 1/(1 − ρ)', (rho) => 1 / (1 - rho))];
    const here = plotterOf(drawing).value({ measure: 'speedup' });
    return {
      panels: [
        {
          kind: 'chart',
          x: { ...LOAD, range: [0, END] },
          y: { id: 'speedup', label: 'Speedup over one server', range: rangeUpTo(7.5, here) },
          series,
          marks: operatingPoint(lambda / mu, here),
          unstable: [[1, END]],
        },
      ],
      ...(lambda >= mu && { note: 'At the present load one server is unstable, so there is no speedup to mark.' }),
    };
  },
};
