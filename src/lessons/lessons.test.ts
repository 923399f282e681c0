import { expect, test } from 'vitest';
import { openAny } from '#scenario/answer';
import { inUnit } from '#scenario/change-unit';
import { packLesson, readLesson } from './lesson';
import { mark } from './marking';
import { filled, quotesRemovedStep } from './note';
import { stepLink } from './open';
import { problemsOf } from './problems';
import { withSteps } from './reorder';
import { openStep, solveHere as solve } from './testing/here';

const queue = (params, rest) => ({ title: 'A', scenario: { model: 'markov-queue', unit: 'min', params }, ...rest });
const lessonOf = (...steps) => readLesson({ title: 'Test', steps });
const ask = { measure: 'meanResponseTime' };

test('a note shows live numbers, keeps a hidden one back, and leaves other braces alone', async () => {
  const lesson = lessonOf(queue({ lambda: 0.5 }), queue({ lambda: 0.9 }));
  const context = { lesson, ...(await openStep(lesson, 2)), hidden: false, solve };
  const note =
    '{{lambda}}: {{meanResponseTime}}, was {{1:meanJobs}}; {{utilization %}} {{x}} {{9:mu}} {{constructor}} $&';
  expect(await filled(note, context)).toBe(
    '0.9\u00a0a minute: 10\u00a0min, was 1; 90% {{x}} {{9:mu}} {{constructor}} $&',
  );
  expect(await filled('{{meanJobs}} {{1:meanJobs}}', { ...context, hidden: true })).toBe('? 1');
  const unstable = { params: { ...context.scenario.params, lambda: 2 } };
  expect(await filled('{{meanJobs}}', { ...context, scenario: unstable })).toBe('(no value here)');
});

test('draws are round, within their ranges, stable, varied, and the same for one seed', async () => {
  const draw = [
    { path: 'lambda', from: 0.53, to: 4 },
    { path: 'servers', from: 1, to: 3 },
  ];
  const lesson = lessonOf(queue({}, { ask, draw }));
  const drawn = async (seed) => (await openStep(lesson, 1, seed)).scenario.params;
  const all = await Promise.all(Array.from({ length: 200 }, (_, seed) => drawn(seed)));
  for (const { lambda, servers } of all) {
    expect(String(lambda)).toMatch(/^\d(\.[2468])?$/);
    expect([1, 2, 3]).toContain(servers);
    expect(lambda > 0.53 && lambda < servers).toBe(true);
  }
  expect(new Set(all.map((params) => JSON.stringify(params))).size).toBeGreaterThan(15);
  expect(await drawn(7)).toEqual(all[7]);
  const position = { source: packLesson(lesson), step: 1, draw: 7 };
  expect((await openAny((await stepLink(position, 'page', solve)).link)).scenario).toMatchObject({
    params: all[7],
    lesson: position,
  });
});

test.each([
  [{ ask, draw: [{ path: 'lambda', from: 1, to: 2 }] }, /no stable system/],
  [{ ask, draw: [{ path: 'speed', from: 1, to: 2 }] }, /not one of its numeric parameters/],
  [{ ask: { measure: 'toString' } }, /not one of its measures/],
])('an exercise that cannot be set says why %#', async (step, message) => {
  await expect(openStep(lessonOf(queue({}, step)), 1)).rejects.toThrow(message);
});

test('a sheet holds the exercises alone, and lists the parameters where a note quotes none', async () => {
  const lesson = lessonOf(
    queue({}),
    queue({ lambda: 0.5 }, { ask }),
    queue({ lambda: 0.75 }, { ask, note: 'At {{lambda}}' }),
  );
  expect(await problemsOf(lesson, 1, solve)).toMatchObject([
    { step: 2, given: [expect.stringContaining('Arrival rate: 0.5\u00a0a minute')], parts: [{ answer: '2\u00a0min' }] },
    { step: 3, note: 'At 0.75\u00a0a minute', given: [], parts: [{ answer: '4\u00a0min' }] },
  ]);
});

test.each([
  ['20', true],
  ['20.2', true],
  ['19,8', true],
  ['20.3', false],
  ['1/3 h', true],
  ['20 s', false],
  ['twenty', undefined],
  ['', undefined],
  ['3/h', undefined],
])('%s for 20 minutes is %s', (typed, right) => {
  expect(mark(typed, { exact: 20, dimension: 'time', unit: 'min' }).right).toBe(right);
});

test('a step sets its own tolerance, and a probability may be typed as a percentage', () => {
  expect(mark('21', { exact: 20, tolerance: 0.05 }).right).toBe(true);
  expect(mark('25%', { exact: 0.25 }).right).toBe(true);
  expect(mark('0', { exact: 0 }).right).toBe(true);
  expect(mark('20 min', { exact: 20, dimension: 'time' }).message).toMatch(/names no unit/);
});

test('a wrong first try is not corrected, and an answer is also given in a unit that suits it', () => {
  const question = { exact: 0.0008957, dimension: 'time', unit: 'h' };
  expect(mark('1', question, true)).toEqual({ right: false, message: 'Not within 1%. Try once more.' });
  expect(mark('1', question).message).toBe('Not within 1%: the answer is 0.0008957\u00a0h (3.225\u00a0s).');
  expect(mark('3.2 s', question, true).right).toBe(true);
});

test('an exercise states each drawn number that its note does not quote', async () => {
  const draw = [
    { path: 'lambda', from: 0.5, to: 0.5 },
    { path: 'mu', from: 2, to: 2 },
    { path: 'abandonment', from: 0, to: 0 },
  ];
  const lesson = lessonOf(queue({}), queue({}, { ask, draw, note: '{{lambda}}, not {{1:mu}}' }));
  const [{ given, drawn }] = await problemsOf(lesson, 1, solve);
  expect(given).toEqual(['Service rate: 2\u00a0a minute · Abandonment rate: 0\u00a0a minute']);
  expect(drawn).toEqual(given);
});

test('another step’s number is quoted in this step’s present unit', async () => {
  const plain = { title: 'A', scenario: { model: 'markov-queue', params: { lambda: 0.5 } } };
  const lesson = lessonOf(plain, queue({ lambda: 0.5 }), plain);
  const { model, scenario } = await openStep(lesson, 3);
  const context = { lesson, model, scenario: inUnit(model, { ...scenario, unit: 'h' }, 'min'), hidden: false, solve };
  expect(await filled('{{meanResponseTime}}, {{1:meanResponseTime}}, {{2:meanResponseTime}}', context)).toBe(
    '120\u00a0min, 120\u00a0min, 2\u00a0min',
  );
});

test('a quoted number stays its step’s when steps move, and is marked when that step goes', () => {
  const lesson = lessonOf(
    queue({}),
    queue({}),
    queue({}, { title: '{{1:mu}}', note: '{{ 2:meanJobs }} {{mu}} {{9:mu}}' }),
  );
  expect(withSteps(lesson, [1, 2, 0]).steps[1]).toMatchObject({
    title: '{{3:mu}}',
    note: '{{ 1:meanJobs }} {{mu}} {{9:mu}}',
  });
  const [, last] = withSteps(lesson, [0, 2]).steps;
  expect(last).toMatchObject({ title: '{{1:mu}}', note: '{{ ?:meanJobs }} {{mu}} {{9:mu}}' });
  expect([last.title, last.note].map(quotesRemovedStep)).toEqual([false, true]);
});
