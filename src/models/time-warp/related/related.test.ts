import { expect, test } from 'vitest';
import { solveScenario } from '#scenario/answer';
import { complete, solved } from '#scenario/testing/known-cases';
import { model } from '../model';

test.each([
  {},
  { q1: 1, symmetry: 'same' },
  { lambda1: 3, q1: 0.1, q2: 0.1 },
  { lambda2: 2, q1: 0.3, q2: 0 },
  { lambda1: 4, q1: 0.01, q2: 0.01 },
])('%j, opened as rules, gives the same speedup, separation and probability of being level', async (given) => {
  const [link] = model.related(complete(model, given));
  const { speedup, meanSeparation, levelProbability } = solved(model, given);
  const answers = [speedup, meanSeparation, levelProbability].map((value) =>
    expect.closeTo(value, 7 - Math.log10(value)),
  );
  expect(await solveScenario({ model: link.model, params: await link.params() })).toMatchObject({
    measures: { answers },
  });
});
