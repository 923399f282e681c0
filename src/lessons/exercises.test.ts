import { expect, test } from 'vitest';
import { builtInLessons } from './built-in';
import { withRoundValues } from './draw';
import { sheetToLatex } from './latex-sheet';
import { readLesson } from './lesson';
import { mark } from './marking';
import { problemAt } from './problems';
import { withSteps } from './reorder';
import { openStep, solveHere } from './testing/here';
import { asWritten } from './written';

const { decisions } = builtInLessons;
const only = (step, change) => readLesson({ title: 'T', steps: [{ ...step, ...change }] });
const [choice, crews] = decisions.steps.slice(-2);
const posed = (lesson, draw) => problemAt(lesson, 1, draw, solveHere);

test('parts ask for a measure, a formula and a goal’s answer on one scenario', async () => {
  const { parts } = await posed(only(crews, { draw: undefined }));
  expect(parts).toMatchObject([
    { letter: '(a)', text: 'Find $L_q$ with 3 crews.', exact: expect.closeTo(2.5888, 4) },
    { letter: '(b)', exact: expect.closeTo(309.438, 3) },
    {
      letter: '(c)',
      exact: 4,
      tolerance: 0,
      reason: 'cost by servers: 309.4 with 3, 221.5 with 4, 225.2 with 5.',
    },
  ]);
  expect(mark('4.02', parts[2]).right).toBe(false);
});

test('drawn numbers reach the formulas, and the answers follow them', async () => {
  const wages = new Set();
  for (let draw = 1; draw <= 12; draw++) {
    const { note, parts, scenario } = await posed(only(crews), draw);
    const [lambda, , wage, holding] = note.match(/\d+/g).map(Number);
    expect(scenario.formulas).toContain(`wage = ${wage} `);
    expect(parts[1].exact).toBeCloseTo(3 * wage + holding * (parts[0].exact + lambda / 5), 9);
    wages.add(wage);
  }
  expect(wages.size).toBeGreaterThan(2);
});

test('a choice is between designs that share the drawn numbers, which are printed as a person would write them', async () => {
  for (let draw = 1; draw <= 8; draw++) {
    const { parts, scenario, given } = await posed(only(choice), draw);
    const { lambda } = scenario.params;
    const waits = [22.5 / (1 - 4.5 * lambda), 25 / (1 - 5 * lambda)].map((wait) => (lambda * wait) / 2);
    expect(parts[0].exact).toBeCloseTo(waits[0], 9);
    expect(parts[1].choices).toEqual([
      { name: 'Clerk', right: waits[0] < waits[1] },
      { name: 'Machine', right: waits[1] < waits[0] },
    ]);
    expect(given.map((line) => line.replaceAll('\u00a0', ' '))).toEqual([
      `Every design. Arrival rate: ${Math.round(60 * lambda)} an hour · SCV of interarrival times: 1 · Servers: 1`,
      'Clerk (M/G/1). Mean service time: 4.5 min · Standard deviation of service times: 1.5 min',
      'Machine (M/D/1). Mean service time: 5 min · SCV of service times: 0',
    ]);
  }
});

test('a design with no exact value leaves a choice undecided, and an unstable one loses it', async () => {
  const against = async (pin) => {
    const scenario = { model: 'markov-queue', pins: [{ name: 'Other', ...pin }] };
    return (await posed(only({ title: 'S', ask: { measure: 'meanJobs', choose: 'lowest' }, scenario }))).parts[0]
      .answer;
  };
  expect(await against({ params: { lambda: 2 } })).toBe('Now');
  expect(await against({ model: 'priorities', params: { servers: 2 } })).toMatch(/^None/);
});

test('a goal’s question states its target', async () => {
  const goal = { ...crews.scenario.goal, aim: 'least', measure: 'meanWaitingTime', keep: 'under', bound: 2 / 60 };
  const { parts } = await posed(
    only(crews, { draw: undefined, ask: { measure: 'goal.at' }, scenario: { ...crews.scenario, goal } }),
  );
  expect(parts).toMatchObject([
    { label: 'Servers, the least that keeps mean time in queue at most 2\u00a0min', exact: 5 },
  ]);
});

test('“how many servers?” may be asked of an unstable system', async () => {
  const step = only(crews, {
    ask: { measure: 'goal.at' },
    scenario: { ...crews.scenario, params: { lambda: 12, mu: 5 } },
  });
  expect((await posed(step)).parts[0].exact).toBeGreaterThan(2);
});

test.each([
  [{ ask: { measure: 'goal.at' } }, /no goal/],
  [{ ask: [{ measure: 'meanJobs', choose: 'lowest' }] }, /none pinned/],
])('a part that its scenario cannot answer says why %#', async (change, message) => {
  await expect(openStep(only({ title: 'S', scenario: { model: 'markov-queue' } }, change), 1)).rejects.toThrow(message);
});

test.each([
  [28 / 60, 'rate', 'min', '28 an hour'],
  [0.5, 'rate', 'min', '0.5 a minute'],
  [4.5 / 60, 'time', 'h', '0.075 h'],
  [5 / 60, 'time', 'h', '5 min'],
  [Math.PI, 'rate', 's', '3.14159 a second'],
  [28 / 60, 'rate', undefined, '0.466667'],
])('%d as a %s in %s is written %s', (value, dimension, unit, text) => {
  expect(asWritten(value, dimension, unit).replace('\u00a0', ' ')).toBe(text);
});

test('a range that is round in another unit is drawn in that unit', async () => {
  const range = withRoundValues({ path: 'lambda', from: 20 / 60, to: 40 / 60 }, { dimension: 'rate' }, 'min');
  const step = {
    title: '{{lambda}}',
    ask: { measure: 'meanJobs' },
    draw: [range],
    scenario: { model: 'markov-queue', unit: 'min' },
  };
  for (let draw = 1; draw <= 20; draw++)
    expect((await posed(only(step), draw)).title).toMatch(/^[234]\d\u00a0an hour$/);
});

test('a number inside TeX stays text, and a part’s quotation follows its step', async () => {
  const note = 'With $\\rho = {{utilization %}}$ and $\\lambda = {{lambda}}$, at $5 or $6';
  const lesson = only(crews, { note, draw: undefined, ask: { measure: 'meanJobs', text: '{{1:mu}}' } });
  expect((await problemAt(lesson, 1, 1, solveHere, false)).note).toBe(
    'With $\\rho = \\text{80\\%}$ and $\\lambda = \\text{12\u00a0an hour}$, at $5 or $6',
  );
  expect(withSteps({ ...lesson, steps: [lesson.steps[0], choice] }, [1, 0]).steps[1].ask.text).toBe('{{2:mu}}');
});

test('a sheet in LaTeX keeps a note’s TeX, and prints as text whatever could run a command', async () => {
  const note = 'Costs $20 & 5% more. $L_q$ $\\input{secret}$ $\\def\\a{b}\\a$ $x % y$ $^^5cinput$';
  const problems = await Promise.all([only(crews, { note }), only(choice)].map((lesson) => posed(lesson, 1)));
  const sheet = (solved) =>
    sheetToLatex({ title: 'A_1', subtitle: 'Set 1', solved, problems }, (tex) => !tex.includes('input{'));
  expect(sheet(false)).toContain('Costs \\$20 \\& 5\\% more. \\(L_q\\) \\$\\textbackslash{}input');
  expect(sheet(false).split('\\begin{document}')[1]).not.toMatch(/\\input|\\def|\^\^|[^\\]%|textbf/);
  expect(sheet(false)).toContain('$\\square$~Clerk');
  expect(sheet(true)).toContain(`(c) How many crews are cheapest?\\quad \\textbf{${problems[0].parts[2].exact}}`);
});

test('in the lesson, two slow machines win in queue and lose in system, and one line beats two', async () => {
  const best = async (number, measure) =>
    (await posed(only(decisions.steps[number - 1], { ask: { measure, choose: 'lowest' } }))).parts[0].answer;
  expect(
    await Promise.all([best(2, 'meanWaitingTime'), best(2, 'meanResponseTime'), best(3, 'meanResponseTime')]),
  ).toEqual(['Two slow', 'One fast', 'One line']);
});
