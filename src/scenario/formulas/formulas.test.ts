import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { piecesOf } from '#framework/working/line';
import { openAny, readQuestion, solveScenario } from '../answer';
import { inUnit } from '../change-unit';
import { drawFigure, WORKING } from '../draw';
import { evaluate } from '../evaluate';
import { measureAcross } from '../explore/points';
import { writeLink } from '../link/link';
import { baseParams, savedScenario } from '../scenario';
import { simulateScenario } from '../simulate';
import { models } from '../testing/models';
import { UNIT_IDS } from '../units';
import { completed, folded } from './lines';
import { withFormulas } from './model';
import { costFormulas, namesFor } from './names';
import { readFormulas } from './read';
import { solvingFormulas } from './solve';

const COST = 'wage = 20 // an hour\nholding = 50\ncost = wage*servers + holding*meanJobs';
const dock = (formulas, more) => ({
  model: 'markov-queue',
  params: { lambda: 12, mu: 5, servers: 3 },
  formulas,
  ...more,
});
const valueOfLine = async (expression, more) => (await solveScenario(dock(`x = ${expression}`, more))).formulas.x;

/** L in M/M/c, from its textbook sum. */
function meanJobs(c, r) {
  const terms = [1];
  for (let n = 1; n <= c; n++) terms.push((terms[n - 1] * r) / n);
  const last = terms.pop() / (1 - r / c);
  return r + ((last / (terms.reduce((a, b) => a + b) + last)) * r) / (c - r);
}

describe('a formula', () => {
  test('is solved beside the measures, with every line by its name', async () => {
    const { formulas, measures } = await solveScenario(dock(COST, { measures: ['meanQueue'] }));
    expect(formulas).toEqual({ wage: 20, holding: 50, cost: expect.closeTo(60 + 50 * meanJobs(3, 2.4), 9) });
    expect(Object.keys(measures)).toEqual(['meanQueue']);
  });

  test.each([
    ['-2^2', -4],
    ['(-2)^2', 4],
    ['2^-1^2', 0.5],
    ['2^3^2', 512],
    ['exp(-mu^2/25)', Math.exp(-1)],
    ['log(exp(2)) + log(1000, 10)', 5],
    ['sqrt(16) + floor(2.5) + ceil(lambda/mu)', 9],
    ['min(capacity, 7) + max(1, 2, 3)', 10],
    ['servers > 2 ? 100 : 0', 100],
    ['7/2 - 1 - 1;', 1.5],
    ['stateProbabilities[1]/stateProbabilities[0]', 2.4],
  ])('%s is %d', async (expression, value) => expect(await valueOfLine(expression)).toBeCloseTo(value, 12));

  test('may use any name, even a word of the chain language or of JavaScript', async () => {
    const names = ['rewards', 'R', 'F', 'true', 'min', '__proto__', 'constructor'];
    const text = `${names.map((name) => `${name} = 2`).join('\r\n')}\r\nsum = (F -1) + ${names.join(' + ')}`;
    expect((await solveScenario(dock(text))).formulas.sum).toBe(15);
  });

  test('reaches into lists, shapes and a chain’s constants', async () => {
    const network = await solveScenario({
      model: 'open-network',
      formulas: 'x = stationJobs[1] - stationQueue[1]\ny = classes[0].serviceTimes[1]*arrivalRate[0][1]',
    });
    expect(network.formulas.x).toBeGreaterThanOrEqual(network.formulas.y - 1e-12);
    expect((await solveScenario({ model: 'scheduling', formulas: 'x = sizes.scv' })).formulas.x).toBe(4);
    const source =
      "ctmc const double a = 3; module m s : [0..1] init 0; [] s=0 -> a : (s'=1); [] s=1 -> 1 : (s'=0); endmodule";
    const params = { chain: { kind: 'rules', source }, questions: 'S=? [ s=1 ]' };
    const chain = await solveScenario({ model: 'markov-chain', params, formulas: 'x = a + constants.a + answers[0]' });
    expect(chain.formulas.x).toBeCloseTo(6.75, 12);
  });

  test('is null where its measure does not exist, and says why where it has no finite value', async () => {
    const answer = await solveScenario(
      dock('a = 2*availability\nb = a + 1\nc = 1/(servers - 3)\nd = 2*capacity\ne = stateProbabilities[9999]'),
    );
    expect(answer.formulas).toEqual({ a: null, b: null, c: null, d: null, e: null });
    expect(answer.skipped).toEqual({
      'formulas.c': expect.stringMatching(/Line 3.*divides by 0/),
      'formulas.d': expect.stringMatching(/capacity is infinite/),
    });
  });

  test('is as slow and as approximate as what it uses', async () => {
    const { model } = await openAny(dock('a = 2*meanJobs\nb = waitingTimeQuantile\nc = a + b'));
    expect(['a', 'b', 'c'].map((name) => model.measures[`formulas.${name}`].slow)).toEqual([false, true, true]);
    const general = {
      model: 'general-queue',
      params: { arrivalScv: 2 },
      formulas: 'a = meanJobs\nb = 2*a\nc = utilization',
    };
    expect((await solveScenario(general)).approximate.filter((id) => id.startsWith('formulas'))).toEqual([
      'formulas.a',
      'formulas.b',
    ]);
  });

  test('solves each measure that it uses once, and no other, however its lines nest', async () => {
    const lines = Array.from(
      { length: 48 },
      (_, i) => `x${i + 1} = x${i} + x${i} - x${Math.max(i - 1, 0)} + 0*meanJobs`,
    );
    const { model, scenario } = await openAny(dock(['x0 = meanJobs', ...lines].join('\n')));
    const asked = [];
    const solve = (params, work) =>
      Object.fromEntries(
        Object.entries(model.solve(params, work)).map(([id, compute]) => [id, () => asked.push(id) && compute()]),
      );
    const points = measureAcross(
      solvingFormulas({ ...model, solve }, scenario.params),
      scenario.params,
      'formulas.x48',
      [{ servers: 3 }, { servers: 4 }],
    );
    expect(asked).toEqual(['meanJobs', 'meanJobs']);
    expect(points[1].value).toBeCloseTo(meanJobs(4, 2.4), 9);
  });

  test('is simulated with an interval that covers it', async () => {
    const { formulas } = await simulateScenario(dock(COST), { events: 1e6 });
    expect(Math.abs(formulas.cost.estimate - 60 - 50 * meanJobs(3, 2.4))).toBeLessThan(2 * formulas.cost.halfWidth);
    expect(formulas.cost.halfWidth).toBeLessThan(15);
  });

  test('ends the working, in well-formed TeX', async () => {
    const { model, scenario } = await readQuestion(
      dock(`${COST}\nper_truck = -cost/lambda^2\nflag = cost > 1 ? 1 : 0\nb = max(1, stateProbabilities[2])`),
    );
    const lines = drawFigure(model, WORKING, scenario.params)
      .picture.panels[0].steps.at(-1)
      .parts.flatMap((part) => part.lines ?? part);
    expect(lines.find(({ measure }) => measure === 'formulas.cost').numbers).toBe('20 \\cdot 3 + 50 \\cdot 4.989');
    expect(lines).toHaveLength(6);
    for (const tex of lines.flatMap((line) => piecesOf(line))) katex.renderToString(tex, { strict: 'error' });
  });
});

test.each([
  ['cost = 3*meanJbos', /Line 1: .*“meanJbos”. Did you mean meanJobs\?/, 'meanJbos'],
  ['\n// note\ncost = 3*Lq', /Line 3: .*Did you mean meanQueue\?/, 'Lq'],
  ['a = b + 1\nb = a + 1', /Line 1: “b” is defined on line 2/, 'b'],
  ['a = a + 1', /Line 1: “a” is defined on this line/, 'a'],
  ['lambda = 3', /already has .* “lambda”/, 'lambda'],
  ['a = 1\na = 2', /Line 2: “a” is defined on line 1 too/, 'a'],
  ['a = 20 servers', /Write \* between/, 'servers'],
  ['a = 1,200*mu', /decimal point/, ','],
  ['a = $20', /amount alone/, '$'],
  ['a = (1 + mu', /closing \)/, 'mu'],
  ['a = sin(mu)', /no function “sin”/, 'sin(mu)'],
  ['a = sqrt(1, 2)', /takes one number/, 'sqrt(1, 2)'],
  ['a = stateProbabilities', /is a list.*stateProbabilities\[0\]/, 'stateProbabilities'],
  ['a = mu > 1', /must be a number/, 'mu > 1'],
  ['a =', /after the =/, 'a ='],
  ['total cost = 1', /Write a name, = and an expression/, 'total cost = 1'],
])('the slip in %j is marked, and the text is kept', async (text, message, marked) => {
  const { model, scenario, unused } = await openAny(dock(text));
  const [{ at, ...problem }] = readFormulas(model, scenario.params).problems;
  expect([problem.message, text.slice(at.from, at.to)]).toEqual([expect.stringMatching(message), marked]);
  expect([unused, (await openAny(writeLink(model, scenario))).scenario.formulas]).toEqual([[], text]);
  expect(await solveScenario(dock(text))).toMatchObject({ status: 'invalid', message: expect.stringMatching(message) });
});

test.each([
  [`a = 1\nb = ${'1 + '.repeat(1e5)}1`, /Line 2: .*limit of 500 characters/],
  [Array.from({ length: 1e4 }, (_, i) => `x${i} = 1`).join('\n'), /Line 51: .*more than 50/],
  [`a = ${'('.repeat(60)}1${')'.repeat(60)}`, /Line 1: .*nested more than 50/],
])('a formula past a limit is refused by its line %#', async (text, message) => {
  expect(await solveScenario(dock(text))).toMatchObject({
    status: 'too-large',
    message: expect.stringMatching(message),
  });
});

test('a slip spoils only its own line and those that use it', async () => {
  const { model, scenario } = await openAny(dock('a = 2*mu\nb = 2*\nc = b + 1'));
  const { measures, skipped } = evaluate(solvingFormulas(model, scenario.params), scenario.params, [
    'formulas.a',
    'formulas.c',
  ]);
  expect([measures, skipped['formulas.c'].message]).toEqual([{ 'formulas.a': 10 }, expect.stringMatching(/^Line 2/)]);
});

test('any text is answered or refused, and never fails', async () => {
  const word = fc.constantFrom(
    ...'a b = = mu meanJobs ( ) [ ] 0 1.5 + - * / ^ , . ? : > ! " min( exp( // \n \n P S'.split(' '),
    ' ',
  );
  const property = fc.asyncProperty(fc.array(word, { maxLength: 14 }), async (words) => {
    const answer = await solveScenario(dock(`a = ${words.join('')}`, { measures: ['meanJobs'] }));
    expect(answer.status === 'ok' ? JSON.stringify(answer.formulas) : answer.message).toMatch(/^(\{|Line \d)/);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('formulas keep their values through any changes of unit, in a link and in a file', async () => {
  const text = 'a = 20*mu + meanWaitingTime\nb = ceil(lambda) + floor(throughput + 0.5)';
  const { model, scenario: start } = await openAny(dock(text, { unit: 'h' }));
  const { formulas: wanted } = await solveScenario(savedScenario(start));
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...UNIT_IDS, undefined), { maxLength: 5 }),
    async (units) => {
      const scenario = units.reduce((before, unit) => inUnit(model, before, unit), start);
      for (const input of [writeLink(model, scenario), savedScenario(scenario)])
        expect((await solveScenario(input)).formulas).toEqual({ a: expect.closeTo(wanted.a, 9), b: 24 });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
  expect(inUnit(model, start, 'min').formulaUnit).toBe('h');
});

test('a moved number is written into its line, and a pin gains only the lines that it lacks', () => {
  expect(folded({ mu: 1, formulas: { wage: 2.5e-7, holding: -3 } }, COST)).toEqual({
    params: { mu: 1 },
    formulas: COST.replace('20', '2.5e-7').replace('50', '-3'),
  });
  expect(completed('wage = 30', COST)).toBe('wage = 30\nholding = 50\ncost = wage*servers + holding*meanJobs');
});

test.each(models.map((model) => [model.card.id, model]))(
  '%s offers a cost that has a value, and only names that work',
  (_id, base) => {
    const params = baseParams(base, undefined);
    const modelWith = (text) => withFormulas(base, { text, unitLength: 1 });
    const { measures } = evaluate(solvingFormulas(modelWith(costFormulas(base, params)), params), params, [
      'formulas.cost',
    ]);
    expect(measures['formulas.cost']).toBeGreaterThan(0);
    for (const { name } of namesFor(base, params))
      expect(readFormulas(modelWith(`x_ = ${name}`), params).problems).toEqual([]);
  },
);

describe('a goal in a script', () => {
  const vary = { path: 'servers', from: 1, to: 12 };
  const cheapest = { aim: 'minimize', measure: 'formulas.cost', vary };

  test('is answered beside the measures as given, even where those are unstable', async () => {
    const goal = { at: 4, value: expect.closeTo(80 + 50 * meanJobs(4, 2.4), 9) };
    expect(await solveScenario(dock(COST, { goal: cheapest }))).toMatchObject({
      measures: { utilization: expect.closeTo(0.8, 12) },
      goal,
    });
    expect(await solveScenario(dock(COST, { goal: cheapest, params: { lambda: 12, mu: 5 } }))).toMatchObject({
      status: 'unstable',
      goal,
    });
  });

  test('passes over unstable values, though the formula uses no measure', async () => {
    expect((await solveScenario(dock('cost = 20*servers', { goal: cheapest }))).goal).toEqual({ at: 3, value: 60 });
  });

  test('may vary a formula’s number', async () => {
    const goal = {
      aim: 'most',
      measure: 'formulas.cost',
      keep: 'under',
      bound: 400,
      vary: { path: 'formulas.wage', from: 0, to: 100 },
    };
    expect((await solveScenario(dock(COST, { goal }))).goal.at).toBeCloseTo((400 - 50 * meanJobs(3, 2.4)) / 3, 4);
  });

  test.each([
    [{ aim: 'least', measure: 'meanJobs', vary }, /incomplete/],
    [{ aim: 'least', measure: 'meanJobs', vary, keep: 'under', bound: 1 }, /never under 1/],
    [{ ...cheapest, measure: 'formulas.price' }, /no measure “formulas.price”/],
  ])('says why it has no answer %#', async (goal, message) => {
    expect(await solveScenario(dock(COST, { goal }))).toMatchObject({
      status: 'ok',
      goal: { at: null, value: null, message: expect.stringMatching(message) },
    });
  });
});
