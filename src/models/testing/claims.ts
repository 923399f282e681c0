import fc from 'fast-check';
import { expect } from 'vitest';
import { drawFigure } from '#scenario/draw';
import { evaluate, screen } from '#scenario/evaluate';
import { anyParams, shippedParams } from '#scenario/testing/models';

/** Where a general claim must hold: the shipped scenarios and seeded slider positions, with `set`, that are stable. */
export function stableScenarios(model, set = {}, numRuns = 30) {
  const all = [...shippedParams(model), ...fc.sample(anyParams(model), { seed: 1, numRuns })];
  const distinct = new Map(
    all.map((params) => ({ ...params, ...set })).map((params) => [JSON.stringify(params), params]),
  );
  const stable = [...distinct.values()].filter((params) => !screen(model, params));
  expect(stable.length).toBeGreaterThan(3);
  return stable;
}

export function measureAt(model, params, id) {
  return evaluate(model, params, [id]).measures[id];
}

export function panelsAt(model, figure, params) {
  return drawFigure(model, figure, params, { coarse: true }).picture?.panels;
}

/** No value is below the one before, but for rounding. Gaps are passed over. */
export function expectRising(values, params) {
  const known = values.filter((value) => value !== null);
  const rounding = 1e-12 * Math.max(...known.map(Math.abs));
  const falls = known.filter((value, i) => i > 0 && !(value >= known[i - 1] - rounding));
  expect(falls, `${known} at ${JSON.stringify(params)}`).toEqual([]);
}
