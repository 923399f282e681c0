import { describe, expect, test } from 'vitest';
import { partsOf } from '#framework/working/results';
import { BandedChain } from '#math/banded-chain';
import { linspace, logspace, sum, wholeNumbers } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { loadModel } from '#models/registry';
import { drawFigure, PAPER_WORKING } from '#scenario/draw';
import { complete, solved } from '#scenario/testing/known-cases';
import { itemsOf } from '../contents';
import { paper } from './paper';

const [warp, queues] = await Promise.all(['time-warp', 'parallel-queues'].map(loadModel));
const GENERAL = paper.examples.general.params;
const PROBABILITIES = [0.01, 0.3, 0.7, 1];

const partsAt = (given, result) =>
  partsOf(drawFigure(warp, PAPER_WORKING, complete(warp, given)).picture.panels[0].steps, result);
const valuesAt = (given, result) =>
  partsAt(given, result)
    .flatMap((part) => part.lines ?? part)
    .flatMap(({ value }) => value ?? []);
const speedup = (given) => solved(warp, given).speedup;

test('every numbered item of the paper is shown', () => {
  const equations = Object.entries({ 2: 1, 3: 1, 4: 18, 6: 2, 7: 3 }).flatMap(([section, count]) =>
    wholeNumbers(1, count).map((number) => `Eq. ${section}.${number}`),
  );
  const figures = wholeNumbers(1, 5).map((number) => `Fig. ${number}`);
  const labels = itemsOf(paper).flatMap(({ label }) => label ?? []);
  expect(labels.toSorted()).toEqual([...equations, ...figures].toSorted());
});

/** The stationary probability of each lead, from the rules of section 3 on a chain truncated at ±120. */
function bruteForce({ lambda1, lambda2, q1, q2 }) {
  const reach = 120;
  const chain = new BandedChain(2 * reach + 1, reach, reach);
  for (let lead = -reach; lead <= reach; lead++) {
    const move = (to, rate) => Math.abs(to) <= reach && chain.add(lead + reach, to + reach, rate);
    move(lead + 1, lambda1 * (1 - q1));
    move(Math.max(lead + 1, 0), lambda1 * q1);
    move(lead - 1, lambda2 * (1 - q2));
    move(Math.min(lead - 1, 0), lambda2 * q2);
  }
  const p = chain.stationary();
  return (k) => p[k + reach];
}

describe.each([GENERAL, { lambda1: 0.7, lambda2: 2, q1: 0.8, q2: 0.3 }])('the transforms at %j', (given) => {
  const p = bruteForce(given);
  const series = (way, z) => sum(wholeNumbers(1, 120).map((k) => p(way * k) * z ** k));

  /** The last member of a displayed equation, which is all numbers, evaluated as a reader would. */
  function typed(tex, unknowns) {
    const known = { p_0: p(0), 'p_{1}': p(1), 'p_{-1}': p(-1), p_1: p(1), ...unknowns };
    const numbers = Object.entries(known).reduce(
      (text, [symbol, value]) => text.replaceAll(symbol, `(${value})`),
      tex
        .replace(/\\end.*|\\left|\\right|\\\\ &\\quad/g, '')
        .split('=')
        .at(-1),
    );
    const plain = numbers
      .replace(/\\frac\{(.*?)\}\{(.*?)\}/, '($1)/($2)')
      .replace(/\\,/g, '*')
      .replace(/([\d)]) \(/g, '$1*(')
      .replace(/\^/g, '**');
    return new Function(`return ${plain}`)();
  }

  test('the rounded numbers of Eqs. 4.1 to 4.3 balance', () => {
    const known = {
      'p_{k-1}': p(1),
      'p_{k+1}': p(3),
      'p_{-(k-1)}': p(-1),
      'p_{-(k+1)}': p(-3),
      '\\sum_{k \\ge 1} p_k': series(1, 1),
      '\\sum_{k \\ge 1} p_{-k}': series(-1, 1),
    };
    for (const [result, k] of Object.entries({ 4.1: 2, 4.2: -2, 4.3: 0 }))
      expectDigits(typed(partsAt(given, result)[0].tex, known), (given.lambda1 + given.lambda2) * p(k), 3, result);
  });

  test.each([
    [1, '4.7', 0],
    [-1, '4.8', 1],
  ])('the numbers shown for side %d give its series and its probabilities', (way, solvedForm, side) => {
    const z = -0.5;
    expectDigits(typed(partsAt(given, solvedForm)[0].tex, { z }), series(way, z), 3);
    expectDigits(typed(partsAt(given, '4.15')[side].tex, { z }), series(way, z), 3);
    expectDigits(p(0) / (valuesAt(given, ['4.9', '4.10'][side])[1] - 1), series(way, 1), 9);
    expectDigits(typed(partsAt(given, '4.16')[side].tex, { k: 1 }), p(way), 3);
  });

  test('Eq. 3.1 gives the chain’s probabilities', () => {
    expect(valuesAt(given, '3.1')).toEqual([-2, -1, 0, 1, 2].map((k) => expect.closeTo(p(k), 10)));
  });

  test('Eqs. 4.9, 4.11 and 4.12 agree with the chain as corrected, and not as printed', () => {
    const [ahead, behind] = [p(1) / p(0), p(-1) / p(0)];
    expect(valuesAt(given, 'first-probabilities')).toEqual([ahead, behind].map((ratio) => expect.closeTo(ratio, 10)));
    const printed = valuesAt(given, 'first-probabilities-as-printed');
    expectDigits(printed[0], (ahead * (1 - given.q2)) / given.q2, 9);
    expectDigits(printed[1], (behind * (1 - given.q1)) / given.q1, 9);
    expectDigits(valuesAt(given, 'r2')[0], 1 / ahead, 9);
    expect(valuesAt(given, 'r2-as-printed')[0]).not.toBeCloseTo(1 / ahead, 1);
  });
});

test('each quadratic has a root between 0 and 1 and one above 1, and q₂ raises r₂ alone', () => {
  for (const lambda1 of logspace(0.1, 10, 5)) {
    const roots = PROBABILITIES.map((q2) => ['4.9', '4.10'].map((id) => valuesAt({ ...GENERAL, lambda1, q2 }, id)));
    for (const [smaller, larger] of roots.flat())
      expect([smaller >= 0, smaller < 1, larger > 1]).toEqual([true, true, true]);
    const r2 = roots.map(([r]) => r[1]);
    expect(r2).toEqual([...new Set(r2)].toSorted((a, b) => a - b));
    expect(new Set(roots.map(([, s]) => s[1])).size).toBe(1);
  }
});

test('a much faster process 1 lowers the speedup below 1, if process 2 sends at all', () => {
  for (const q1 of [0, ...PROBABILITIES])
    for (const q2 of PROBABILITIES) expect(speedup({ lambda1: 10, q1, q2 })).toBeLessThan(1);
  const speedups = linspace(GENERAL.lambda1, 10, 20).map((lambda1) => speedup({ ...GENERAL, lambda1 }));
  expect(speedups).toEqual(speedups.toSorted((a, b) => b - a));
});

test.each([0.1, 1.5, 10])('in the symmetric case at λ₁ = %d, the roots and the limit are as stated', (lambda1) => {
  const given = { lambda1, symmetry: 'same' };
  const [ar, as] = valuesAt(given, 'symmetric-roots');
  expectDigits(ar, as, 12);
  expectDigits(valuesAt(given, 'rare-messages')[0], speedup({ ...given, q1: 1e-12 }), 8);
});

test('at equal rates the speedup lies between 4/3 and 2, and nears 2 as either probability vanishes', () => {
  for (const q1 of PROBABILITIES) {
    expect(speedup({ q1, q2: 1e-12 })).toBeCloseTo(2, 5);
    for (const q2 of PROBABILITIES) expect(Math.abs(speedup({ q1, q2 }) - 5 / 3)).toBeLessThan(1 / 3 + 1e-12);
  }
});

test('one message in a hundred steps causes a seventh of the greatest loss', () => {
  const loss = (q1) => 2 - speedup({ q1, symmetry: 'same' });
  expectDigits(loss(0.01) / loss(1), 1 / 7, 12);
});

test('the waste probability tends to 1 as servers are added, and to 0 as jockeying quickens', () => {
  for (const lambda of [0.05, 0.5, 0.99])
    expect(solved(queues, { queues: 100_000, lambda }).wasteProbability).toBeCloseTo(1, 9);
  expect(solved(queues, { alpha: 1e6 }).wasteProbability).toBeCloseTo(0, 5);
});
