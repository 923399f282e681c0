import { expect, test } from 'vitest';
import { solveChain } from '#chains';
import { lesson } from '#lessons/built-in/chains';
import { openStep } from '#lessons/testing/here';
import { evaluate } from '#scenario/evaluate';
import { EXAMPLES } from './presets';

async function step(number, seed) {
  const { model, scenario } = await openStep(lesson, number, seed);
  const { answers, labels } = evaluate(model, scenario.params, ['answers', 'labels']).measures;
  return { ...scenario.params.constants, answer: answers[0], label: labels[0] };
}

test('the lesson’s comparisons hold', async () => {
  const [slow, fast, poor, rich, often, seldom] = await Promise.all([1, 2, 3, 4, 5, 6].map((number) => step(number)));
  expect(fast.beta).toBe(2 * slow.beta);
  expect(fast.answer).toBeLessThan(slow.answer / 2);
  expect([rich.stake, rich.goal]).toEqual([10 * poor.stake, 20 * poor.stake]);
  expect(rich.answer).toBeLessThan(poor.answer / 100);
  expect(seldom.label).toBeCloseTo(often.label, 10);
  expect(seldom.answer).toBeGreaterThan(3 * often.answer);
});

test.each([1, 2, 3])('the exercises of draw %d have the answers that their notes lead to', async (seed) => {
  const balance = await step(7, seed);
  const ratio = balance.alpha / balance.beta;
  expect(balance.answer).toBeCloseTo((2 * ratio ** 2) / (1 + 2 * ratio + 2 * ratio ** 2), 10);
  const { alpha, beta, answer } = await step(8, seed);
  expect(answer).toBeCloseTo((3 * alpha + beta) / (2 * alpha ** 2), 8);
  const ruin = await step(9, seed);
  const odds = (1 - ruin.p) / ruin.p;
  expect(ruin.answer).toBeCloseTo((1 - odds ** ruin.stake) / (1 - odds ** ruin.goal), 10);
});

test('the examples are solved as the manual says', () => {
  const kinds = {
    qbd: ['setUp', 'breakdowns', 'batches', 'unequalServers', 'tandem'],
    truncated: ['retrials', 'balking', 'forkJoin'],
    finite: ['polling', 'gamblersRuin'],
  };
  for (const [kind, ids] of Object.entries(kinds)) {
    for (const id of ids) expect(solveChain(EXAMPLES[id]).longRun().kind, id).toBe(kind);
  }
});
