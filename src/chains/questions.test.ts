import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { problemsOf, rulesOf, solveChain } from './index';
import { answers, oneModule, refusalOf, rules } from './testing/rules';

test('two stages in a row follow their closed forms', () => {
  const source = oneModule('n : [0..3];', "[] n=0 -> 2 : (n'=1) + 1 : (n'=3); [] n=1 -> 1 : (n'=2);");
  const inSecond = (t) => Math.exp(-t) - Math.exp(-3 * t);
  const done = (t) => (2 / 3) * (1 - Math.exp(-3 * t)) - inSecond(t);
  const cases = {
    'P=? [ F=0.7 n=1 ]': inSecond(0.7),
    'P=? [ true U[0.7,0.7] n=1 ]': inSecond(0.7),
    'P=? [ F<=0.7 n=2 ]': done(0.7),
    'P=? [ F n=2 ]': 2 / 3,
    'P=? [ n=0 U n=2 ]': 0,
    'P=? [ n<2 U[1,2] n=2 ]': done(2) - done(1),
    'P=? [ n<2 U>=1 n=2 ]': 2 / 3 - done(1),
    'P=? [ n<2 U>=1 n>=2 ]': Math.exp(-3) + inSecond(1),
    'P=? [ F>=1 n=1 ]': inSecond(1) + (2 / 3) * Math.exp(-3),
    'P=? [ G n!=3 ]': 2 / 3,
    'P=? [ G<=20 n=0 ]': Math.exp(-60),
    'P=? [ X n=3 ]': 1 / 3,
    'P>=1 [ F n>=2 ]': 1,
    'P<0.5 [ F n=2 ]': 0,
    'R{"time"}=? [ F n>=2 ]': 1,
    'R{"time"}=? [ F n=2 ]': null,
    'R=? [ F n=0 ]': 0,
    'R=? [ S ]': 7 / 3,
    'R{"time"}=? [ C<=4 ]': 4,
  };
  const got = answers(source, Object.keys(cases).join('\n'));
  expectClose(got.with(10, 0), Object.values(cases).with(10, 0));
  expect(got[10]).toBeCloseTo(Math.exp(-60), 28);
});

test('discrete time counts steps', () => {
  const source = oneModule('n : [0..2];', "[] n<2 -> 0.5 : (n'=n+1) + 0.5 : true;", 'n', 'dtmc');
  const questions = `P=? [ F<=2 n=2 ] P=? [ F<3 n=2 ] P=? [ n<2 U[3,3] n=2 ] P=? [ n<2 U>2 n=2 ]
    R=? [ I=2 ] R=? [ C<=3 ] R=? [ C<=0 ] R{"time"}=? [ F n=2 ]`;
  expectClose(answers(source, questions), [0.25, 0.25, 0.25, 0.75, 1, 1.5, 0, 4]);
});

test('a certainty meets a threshold of 1, however its parts are rounded', () => {
  const source = oneModule(
    'n : [0..3];',
    "[] n=0 -> 0.7 : (n'=1) + 0.2 : (n'=2) + 0.1 : (n'=3); [] n=1 -> 0.3 : (n'=2) + 0.7 : (n'=3);",
    'n',
    'dtmc',
  );
  expect(answers(source, 'P>=1 [ F<=2 n>1 ] P>=1 [ F<=1 n>1 ]')).toEqual([1, 0]);
});

test('a target that takes longer than a double can hold is still certain, and its time is not called infinite', () => {
  const source = oneModule('n : [0..400];', "[] n<400 -> 1 : (n'=n+1); [] n>0 -> 10 : (n'=n-1);");
  expect(answers(source, 'P=? [ F n=400 ]')).toEqual([1]);
  expect(refusalOf(() => answers(source, 'R=? [ F n=400 ]')).status).toBe('too-large');
});

test('each state of a small chain has its own answer, and a grid of times agrees with single ones', () => {
  const solved = solveChain(
    rules(
      oneModule('n : [0..4] init 2;', "[] n>0 & n<4 -> 1 : (n'=n+1) + 1 : (n'=n-1);", 'n*n'),
      'P=? [ F n=4 ] R=? [ I=3 ]',
    ),
  );
  const fromEach = solved.fromEachState(solved.questions[0].query);
  expectClose(
    fromEach,
    fromEach.map((_, i) => solved.space().stateAt(i)[0] / 4),
  );
  const { times, values } = solved.overTime([solved.system.rewards[0].held], 4, 8);
  expectClose([times[6], values[0][6]], [3, solved.answers()[1]]);
});

test.each([
  [
    'probabilities',
    [
      [0.5, 0.4],
      [0, 1],
    ],
    0,
    'chain.matrix.0',
  ],
  [
    'rates',
    [
      [0, 1],
      [-1, 0],
    ],
    0,
    'chain.matrix.1.0',
  ],
  [
    'rates',
    [
      [-2, 1],
      [1, -1],
    ],
    0,
    'chain.matrix.0.0',
  ],
  [
    'rates',
    [
      [0, 1],
      [1, 0],
    ],
    2,
    'chain.start',
  ],
])('a faulty matrix of %s is marked: %#', (kind, matrix, start, path) => {
  expect(problemsOf({ chain: { kind, matrix, start }, questions: '', constants: {} })).toMatchObject([{ path }]);
});

const sparseRates = fc.integer({ min: 2, max: 7 }).chain((size) => {
  const exactly = { minLength: size, maxLength: size };
  return fc.array(fc.array(fc.constantFrom(0, 0, 0, 0.01, 1, 2.5, 70), exactly), exactly);
});

test('any matrix, reducible or not, keeps the laws that tie its answers together', () => {
  const property = fc.property(sparseRates, (entries) => {
    const matrix = entries.map((row, i) => row.with(i, 0));
    const chain = { kind: 'rates', matrix, start: 1, names: ['first'] };
    const ask = (form, t) =>
      solveChain({
        chain: form,
        constants: { t },
        questions: `const double t;
      S=? [ "first" ] P=? [ F s=0 ] P=? [ F<=t s=0 ] P=? [ F=1e12 s=0 ] P=? [ F<=1e12 s=0 ] P=? [ G s>0 ] S=? [ true ] R=? [ F s=0 ]`,
      }).answers();
    const got = ask(chain, 0.3);
    const [longRun, ever, , late, byLate, never, all, time] = got;
    expectClose([late + 1, byLate + 1, ever + never, all], [longRun + 1, ever + 1, 1, 1], 1e-9);
    expect(time === null).toBe(never > 0);
    expectClose(ask({ kind: 'rules', source: rulesOf(chain) }, 0.3), got);
    const faster = ask({ ...chain, matrix: matrix.map((row) => row.map((rate) => 1000 * rate)) }, 0.0003);
    expectClose([...faster.slice(0, 3), faster[7]], [...got.slice(0, 3), time && time / 1000]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
