import { expect, test } from 'vitest';
import { calc, named, Sheet, sumOf, texMatrix } from './index';
import { piecesOf } from './line';
import { partsOf } from './results';

const [a, b, c] = [named('a', 2), named('b', 3), named('c', -4)];

test.each([
  [calc`${a} + ${b} * ${c}`, -10, 'a + b \\, c', '2 + 3 \\, \\left(-4\\right)'],
  [calc`${a} - (${b} - 1)`, 0, 'a - \\left(b - 1\\right)', '2 - \\left(3 - 1\\right)'],
  [calc`-${a} ^ 2`, -4, '-a^{2}', '-2^{2}'],
  [calc`${c} ^ 2 / ${a}`, 8, '\\frac{c^{2}}{a}', '\\frac{\\left(-4\\right)^{2}}{2}'],
  [
    calc`(${a} / ${b}) ^ 2 * 9`,
    4,
    '\\left(\\frac{a}{b}\\right)^{2} \\cdot 9',
    '\\left(\\frac{2}{3}\\right)^{2} \\cdot 9',
  ],
  [
    calc`(${a} + 1)! * max(${a}, ${b})`,
    18,
    '\\left(a + 1\\right)! \\, \\max\\left(a,\\ b\\right)',
    '\\left(2 + 1\\right)! \\cdot \\max\\left(2,\\ 3\\right)',
  ],
])('a formula is computed as it is written: %#', (term, value, symbols, numbers) => {
  expect(term.value).toBeCloseTo(value, 12);
  expect(term.symbols.tex).toBe(symbols);
  expect(term.numbers(4).tex).toBe(numbers);
});

test('a long sum and a large matrix are abridged', () => {
  const sum = sumOf(
    '_n',
    [1, 2, 3, 4, 5].map((n) => calc`${named('n', n)} ^ 2`),
  );
  expect([sum.value, sum.numbers(4).tex]).toEqual([55, '1^{2} + 2^{2} + \\cdots + 5^{2}']);
  expect(texMatrix(100, 1, (i) => i)).toContain('4 \\\\ \\vdots \\\\ 99');
});

test('the numbers shown have the digits that give the value shown', () => {
  const sheet = new Sheet();
  sheet.step('Near the limit');
  const rho = sheet.given('\\rho', 0.999987654);
  sheet.let('W', calc`1 / (1 - ${rho})`, { dimension: 'time' });
  const [{ lines }, line] = sheet.steps[0].parts;
  expect(piecesOf(lines[0])).toEqual(['\\rho = 0.99999']);
  expect(piecesOf(line, { time: 'h' })).toEqual([
    'W = \\frac{1}{1 - \\rho}',
    '{}= \\frac{1}{1 - 0.99998765}',
    '{}= 80998\\ \\text{h}',
  ]);
});

test('a value that is not finite is refused', () => {
  const sheet = new Sheet();
  sheet.step('Too far');
  expect(() => sheet.let('x', calc`200!`)).toThrow(/double precision/);
});

test('gathers the parts of a paper’s result, and tags its formulas with its number', () => {
  const sheet = new Sheet();
  sheet.step('Load');
  const lambda = sheet.given('\\lambda', 2);
  const rho = sheet.result('3.1', () => sheet.let('\\rho', calc`${lambda} / ${sheet.given('\\mu', 4)}`));
  sheet.result('idle', () => {
    sheet.let('p_0', calc`1 - ${rho}`);
    sheet.step('Check');
    sheet.say('So it is.');
  });
  expect(partsOf(sheet.steps, '3.1')).toMatchObject([{ lines: [{ value: 4 }] }, { value: 0.5, tag: 'Eq. 3.1' }]);
  expect(partsOf(sheet.steps, 'idle').map(({ kind, tag }) => [kind, tag])).toEqual([
    ['line', undefined],
    ['words', undefined],
  ]);
});
