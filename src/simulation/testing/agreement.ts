import { expect } from 'vitest';
import { UNWATCHED } from '#framework';
import { runExperiment } from '../experiment';

/**
 * Each named measure lies within two half-widths (about four standard errors) of its exact value, and the intervals
 * are narrow enough for that to mean something. `params` must be complete.
 */
export function expectAgreement(model, params, ids, { events = 1_000_000, seed = 1, widest = 0.15 } = {}) {
  const { statistics } = runExperiment(model.simulator, params, { seed, events, main: model.keyMeasures[0] });
  const solution = model.solve(params, UNWATCHED);
  for (const id of ids) {
    const [exact, estimate, halfWidth] = [solution[id](), statistics[id].estimate, statistics[id].halfWidth].map(
      (value) => [value].flat(Number.POSITIVE_INFINITY),
    );
    expect(estimate, id).toHaveLength(exact.length);
    for (const [i, value] of exact.entries()) {
      expect(estimate[i] === null, `${id}[${i}] is null`).toBe(value === null);
      if (value === null) continue;
      const told = `${id}[${i}]: simulated ${estimate[i]} ± ${halfWidth[i]}, exact ${value}`;
      expect(Math.abs(estimate[i] - value), told).toBeLessThanOrEqual(2 * halfWidth[i] + 1e-9 * Math.abs(value));
      expect(halfWidth[i], told).toBeLessThanOrEqual(widest * Math.abs(value));
    }
  }
}

/** The 95% intervals of 200 runs cover the exact main measure in 90 to 99% of them. */
export function expectHonestIntervals(model, params, { events = 100_000 } = {}) {
  const main = model.keyMeasures[0];
  const exact = model.solve(params, UNWATCHED)[main]();
  let covered = 0;
  for (let seed = 1; seed <= 200; seed++) {
    const { estimate, halfWidth } = runExperiment(model.simulator, params, { seed, events, main }).statistics[main];
    if (Math.abs(estimate - exact) <= halfWidth) covered++;
  }
  expect(covered).toBeGreaterThanOrEqual(180);
  expect(covered).toBeLessThanOrEqual(198);
}
