import { expect, test } from 'vitest';
import { drawFigure, openingParams } from '../draw';
import { defaultParams } from '../resolve';
import { simulateParams } from '../simulate';
import { models } from '../testing/models';
import { estimateIn, runKey } from './probes';
import { formatEstimate, withEstimates } from './simulated';

test.each(models.filter(({ simulator }) => simulator).map((model) => [model.card.id, model]))(
  "%s: simulated points fall on every figure's curves",
  (id, model) => {
    // Each batch of a staffing run must hold several whole days.
    const events = id === 'staffing' ? 1_000_000 : 100_000;
    const runs = new Map();
    const lookup = (probe) => {
      const key = runKey(probe.params);
      if (!runs.has(key)) runs.set(key, simulateParams(model, probe.params, { seed: 1, stream: runs.size, events }));
      const found = estimateIn(runs.get(key), probe);
      return found && !found.doubtful && found.halfWidth < 0.2 * found.estimate ? found : null;
    };
    const misses = [];
    let compared = 0;
    for (const figure of Object.keys(model.figures)) {
      const params = openingParams(model, figure, defaultParams(model));
      const { picture } = drawFigure(model, figure, params, { coarse: true });
      for (const { series = [] } of withEstimates(model, params, picture, true, lookup).panels) {
        for (const [i, points] of series.entries()) {
          const curve = series[i - 1];
          if (!points.error || points.simulatedOnly || !curve?.against || curve.reference || /approx/i.test(curve.name))
            continue;
          for (const [j, estimate] of points.y.entries()) {
            if (estimate === null) continue;
            compared++;
            const exact = curve.y[curve.x.indexOf(points.x[j])];
            // Three half-widths are six standard errors: among hundreds of points, only a wrong curve misses by that.
            if (Math.abs(estimate - exact) > 3 * points.error[j] + 1e-9 * exact)
              misses.push([figure, curve.name, points.x[j], exact, estimate]);
          }
        }
      }
    }
    expect(compared).toBeGreaterThan(3);
    expect(misses).toEqual([]);
  },
);

test('an estimate shows the digits that its interval warrants', () => {
  expect(formatEstimate({ estimate: 2.543147, halfWidth: 0.01234 })).toBe('2.543 ± 0.012');
  expect(formatEstimate({ estimate: 20, halfWidth: 1e-15 })).toBe('20');
});
