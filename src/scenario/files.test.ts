import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '#framework';
import { readLesson } from '#lessons/lesson';
import { openAny, solveScenario } from './answer';
import { MAX_FILE_BYTES, parseJson } from './json-text';
import { withValue } from './paths';
import { resolveValues } from './resolve';
import { savedScenario } from './scenario';
import { models } from './testing/models';

const saved = await Promise.all(
  models.map(async (model) => savedScenario((await openAny({ model: model.card.id })).scenario)),
);

function pathsIn(value, path = '') {
  const children = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return children.flatMap(([key, child]) => [path + key, ...pathsIn(child, `${path}${key}.`)]);
}

async function opensOrIsRefused(read) {
  try {
    const { model, scenario } = await openAny(read());
    expect(resolveValues(model.parameters, scenario.params).problems).toEqual([]);
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
  }
}

test('a saved scenario opens as it was', async () => {
  for (const file of saved) {
    const { scenario, unused } = await openAny(parseJson(JSON.stringify(file, null, 2)));
    expect([savedScenario(scenario), unused]).toEqual([file, []]);
  }
});

test('JSON is read as people save it', () => {
  const text = '\ufeff{ // mine\r\n "name":\u00a0"a, ] // b", /* rates */ "list": [1, 2,],\r\n}';
  expect(parseJson(text)).toEqual({ name: 'a, ] // b', list: [1, 2] });
  expect(() => parseJson('{\n"a": 1\n"b": 2\n}')).toThrow(/line 3/);
  expect(() => parseJson('{“a”: 1}')).toThrow(/curly quotes/);
  expect(() => parseJson('{"servers": Infinity}')).toThrow(/"inf"/);
  expect(() => parseJson(' ')).toThrow(/empty/);
});

test('size and nesting are limited', () => {
  expect(() => parseJson('['.repeat(100_000))).toThrow(/nested/);
  expect(() => parseJson(' '.repeat(MAX_FILE_BYTES + 1))).toThrow(/8 MB/);
  expect(parseJson(JSON.stringify('x'.repeat(5_000_000)))).toHaveLength(5_000_000);
});

test('a cut or mangled file opens as a valid scenario, or is refused', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...saved),
    fc.nat(),
    fc.nat(9),
    fc.string(),
    (file, where, dropped, junk) => {
      const text = JSON.stringify(file);
      const at = where % text.length;
      return opensOrIsRefused(() =>
        parseJson(text.slice(0, at) + junk + text.slice(dropped === 9 ? text.length : at + dropped)),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('any JSON value in any place opens as a valid scenario, or is refused', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...saved),
    fc.nat(),
    fc.jsonValue({ maxDepth: 2 }),
    (file, where, value) => {
      const paths = pathsIn(file);
      return opensOrIsRefused(() => withValue(file, paths[where % paths.length], value));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test("a delay's servers are ignored, and a queue's are not", async () => {
  const withType = (type) =>
    solveScenario({ model: 'closed-network', params: { stations: [{ type, servers: 0 }], classes: [{}] } });
  expect(await withType('delay')).toMatchObject({ status: 'ok' });
  expect(await withType('fcfs')).toMatchObject({ status: 'invalid' });
});

test('a broken lesson is refused with the place', () => {
  expect(() => readLesson({ title: 'A', steps: [{ title: 'B', scenario: 3 }] })).toThrow(/steps\.0\.scenario/);
  fc.assert(
    fc.property(fc.jsonValue(), (json) => {
      expect(() => readLesson(json)).toThrow(Refusal);
    }),
    { seed: 1 },
  );
});

test.each([
  [[], /JSON object/],
  [{ model: 'constructor' }, /no model/],
  [{ model: 'markov-queue', params: 3 }, /"params" must be an object/],
  [{ model: 'markov-queue', params: { toString: 1 } }, /no parameter “toString”/],
  [{ model: 'markov-queue', measures: ['speed'] }, /no measure “speed”/],
  [{ model: 'limited-sharing', params: { service: { kind: 'erlang', scv: 2 } } }, /service\.scv/],
])('%j is invalid', async (scenario, message) => {
  expect(await solveScenario(scenario)).toEqual({ status: 'invalid', message: expect.stringMatching(message) });
});
