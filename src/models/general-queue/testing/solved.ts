import { expect } from 'vitest';
import { evaluate } from '#scenario/evaluate';
import { complete } from '#scenario/testing/known-cases';
import { model } from '../model';

const CHEAP = Object.keys(model.measures).filter((id) => !model.measures[id].slow);

/** The measures of a scenario that has an answer. The tail and the quantile must be asked for. */
export function solved(given, ids = CHEAP) {
  const { measures, refused } = evaluate(model, complete(model, given), ids);
  expect(refused).toBeUndefined();
  return measures;
}

export const tailAt = (given, deadline) => solved({ ...given, deadline }, ['waitingTimeTail']).waitingTimeTail;

/** One of each kind that has a density, and a table. */
export const SHAPES = [
  { kind: 'erlang', stages: 3 },
  { kind: 'gamma', scv: 2.5 },
  { kind: 'hyperexponential', scv: 3 },
  { kind: 'lognormal', scv: 0.3 },
  { kind: 'pareto', alpha: 1.5, spread: 30 },
  { kind: 'uniform', low: 0, high: 2 },
  { kind: 'discrete', values: [0, 0.5, 2.5], probabilities: [0.2, 0.5, 0.3] },
  {
    kind: 'ph',
    b: [0.5, 0.5, 0],
    S: [
      [-3, 1, 1],
      [2, -5, 1],
      [0.5, 0, -1],
    ],
  },
];
