import { expect, test } from 'vitest';
import { expectDigits } from '#math/testing/digits';
import { solveScenario } from '#scenario/answer';
import { complete, solved } from '#scenario/testing/known-cases';
import { model } from '../model';

const IDS = {
  'Mean time in system': 'meanResponseTime',
  'Mean time in queue': 'meanWaitingTime',
  'Blocking probability': 'blockingProbability',
  'Probability of balking': 'balkProbability',
};

test.each([
  ...model.presets,
  { label: 'everything', params: { lambda: 0.5, servers: 2, capacity: 7, sources: 12, abandonment: 0.4, initial: 3 } },
  { label: 'a heavy load, in tiny rates', params: { lambda: 9.99e-8, mu: 1e-7, initial: 5 } },
  {
    label: 'everything, with tables',
    params: {
      servers: 2,
      capacity: 7,
      sources: 6,
      spares: 3,
      abandonment: 0.4,
      joining: [0.9, 1e-7, 0.5],
      speeds: [2, 1],
    },
  },
  { label: 'balking with no bound', params: { lambda: 2.4, servers: 2, joining: [1, 1, 0.5], speeds: [1.5] } },
  { label: 'a start above where anyone joins', params: { joining: [1, 0.5, 0], initial: 9 } },
  { label: 'the longest table', params: { joining: Array.from({ length: 200 }, (_, n) => 1 / (n + 1)) } },
  { label: 'a server for each source', params: { servers: 'inf', sources: 6 } },
])('$label, opened as rules, gives the same answers', async ({ params: given }) => {
  const [link] = model.related(complete(model, given));
  const params = await link.params();
  const answer = await solveScenario({ model: link.model, params, measures: ['answers'] });
  expect(answer).toMatchObject({ status: 'ok' });
  const ours = solved(model, given);
  for (const [i, question] of params.questions.split('\n').entries()) {
    expectDigits(answer.measures.answers[i], ours[IDS[question.split('"')[1]]], 7, question);
  }
});
