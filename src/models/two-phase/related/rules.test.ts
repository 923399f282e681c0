import { expect, test } from 'vitest';
import { requireModel } from '#scenario/answer';
import { evaluate } from '#scenario/evaluate';
import { resolveParams } from '#scenario/resolve';
import { model } from '../model';

const ASKED = ['meanResponseTime', 'meanJobs', 'emptyProbability'];

test.each([
  {},
  { lambda: 0.9, beta: 2, servers: 3 },
  { lambda: 2 / 3, servers: 'inf' },
  { policy: 'probabilistic' },
  { lambda: 3e-8, beta: 2e-7, mu: 1e-7, policy: 'probabilistic', p: 0 },
  { lambda: 0.3, policy: 'probabilistic', p: 1 },
])('opened as rules, %j gives the same answers', async (given) => {
  const { params } = resolveParams(model, given);
  const [link] = model.related(params);
  const chain = await requireModel(link.model);
  const rules = resolveParams(chain, await link.params());
  expect(rules.problems).toEqual([]);
  const { measures, refused, skipped } = evaluate(chain, rules.params, ['answers']);
  expect([refused, skipped]).toEqual([undefined, {}]);
  const expected = evaluate(model, params, ASKED).measures;
  for (const [i, id] of ASKED.entries()) expect(measures.answers[i] / expected[id], id).toBeCloseTo(1, 7);
});
