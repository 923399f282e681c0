import { expect, test } from 'vitest';
import { openAny, solveScenario } from './answer';
import { refusedFor } from './evaluate';
import { pack } from './link/query';

const many = (write) => Array.from({ length: 150_000 }, (_, i) => write(i));

test('150,000 constants are refused by their limit, in a link, a pin or a file', async () => {
  const link = (prefix) => `#/markov-chain?z=${pack(many((i) => `${prefix}constants.c${i}=1`).join('&'))}`;
  const file = { model: 'markov-chain', params: { constants: Object.fromEntries(many((i) => [`c${i}`, 1])) } };
  for (const input of [link(''), file]) {
    expect(await solveScenario(input)).toEqual({ status: 'too-large', message: expect.stringMatching(/limit of 200/) });
  }
  const { unused } = await openAny({ model: 'markov-chain', pins: [{ name: 'A', params: file.params }] });
  expect(unused).toEqual([expect.stringMatching(/limit of 200/)]);
});

test('as many unknown parameters or bad cells are refused with the first few', async () => {
  const matrix = Array(500).fill(Array(500).fill('x'));
  for (const input of [
    { model: 'two-phase', params: Object.fromEntries(many((i) => [`p${i}`, 1])) },
    { model: 'markov-chain', params: { chain: { kind: 'rates', matrix } } },
  ]) {
    const { status, message } = await solveScenario(input);
    expect([status, message.length < 1000]).toEqual(['invalid', true]);
  }
});

test.each([
  ['closed-network?memory=1', 'memory'],
  ['markov-queue?servers=3&capacity=2', 'capacity'],
  ['time-warp?q1=1e-300', 'q1'],
  ['open-network?traffic=1e-300', 'traffic'],
  ['limited-sharing?service=ph&service.b=1,0&service.S=-1,-1;0,-1', 'service.S'],
  ['markov-chain?chain=probabilities&chain.matrix=0.5,0.1;0,1', 'chain.matrix.0'],
])('the page’s message for %s has no path, and a script’s has', async (link, path) => {
  const { model, scenario } = await openAny(`#/${link}`);
  expect(refusedFor(model.validate(scenario.params)).message).not.toMatch(/\([a-z][\w.]*\)/);
  expect((await solveScenario(`#/${link}`)).message).toContain(`(Parameter: ${path}`);
});
