import { describe, expect, test } from 'vitest';
import { partsOf } from '#framework/working/results';
import { sum, wholeNumbers } from '#math/grid';
import { expectRising, measureAt, stableScenarios } from '#models/testing/claims';
import { model } from '#models/two-phase/model';
import { bruteForce } from '#models/two-phase/testing/chains';
import { drawFigure, PAPER_WORKING } from '#scenario/draw';
import { itemsOf } from '../contents';
import { openingOf } from '../opening';
import { paper } from './paper';

const at = (example, set = {}) => ({ ...openingOf(model, paper.examples[example]), ...set });
const close = (value) => expect.closeTo(value, 8);
const TOP = 60;

function resultsAt(params) {
  const { steps } = drawFigure(model, PAPER_WORKING, params).picture.panels[0];
  const values = (id) =>
    partsOf(steps, id).flatMap((part) =>
      (part.lines ?? (part.kind === 'line' ? [part] : [])).map(({ value }) => value),
    );
  return { values, tex: (id) => partsOf(steps, id)[0].tex };
}

/** Σ f(i, j) P(i, j), over the whole chain. */
function expectationAt(params) {
  const P = bruteForce(params, TOP).at;
  return (f) => sum(wholeNumbers(0, TOP).flatMap((i) => wholeNumbers(0, TOP - i).map((j) => f(i, j) * P(i, j))));
}

test('shows Eqs. 1 to 22, Figs. 1 and 2, and Tables 1 and 2', () => {
  const numbered = [...wholeNumbers(1, 22).map((n) => `Eq. ${n}`), 'Fig. 1', 'Fig. 2', 'Table 1', 'Table 2'];
  expect(
    itemsOf(paper)
      .flatMap(({ label }) => label ?? [])
      .toSorted(),
  ).toEqual(numbered.toSorted());
});

describe('one server', () => {
  test.each([0, 0.4, 0.45, 1])('at p = %d the transforms are those of the whole chain', (p) => {
    // At p = 0.45 the denominator of Eq. 8 vanishes at the usual point.
    const params = at('general', { lambda: 0.625, beta: 2, mu: 49 / 18, p });
    const { values } = resultsAt(params);
    const mean = expectationAt(params);
    const [z, y, ...transforms] = values('5');
    const G = (a, b) => mean((i, j) => a ** i * b ** j);
    expect(y).toBe(p === 0.45 ? 0.25 : 0.5);
    expect(transforms).toEqual([G(z, y), G(z, 0), G(y, 0), G(0, y)].map(close));
    expect(values('8')[1]).toEqual(close(G(z, y)));
    if (p === 1) expect([z, ...values('9')]).toEqual([0.8, close(G(z, y))]);

    const P = (a, b) => mean((i, j) => i === a && j === b);
    const gamma = (1 - p) * params.beta;
    const printedSum = mean((i, j) => i > 0 && j === 2);
    expect(values('inflow-3-printed')).toEqual([
      close(params.beta * P(2, 0) + params.mu * P(0, 3) + gamma * printedSum),
    ]);
    const misprint = p * gamma * mean((i, j) => i > 0 && j > 0 && y ** (j + 1) - y ** (i + j + 1));
    expect(values('transform-printed')[0] - values('transform')[0]).toEqual(close(misprint));
    expect(values('first-row-printed')[0] - values('first-row')[0]).toEqual(close(params.beta * P(0, 0)));
  });

  test('along the sliders, the two sides of every equation agree', () => {
    const edges = [
      { p: 0 },
      { p: 1 },
      { p: 0.99 },
      { lambda: 0.01 },
      { lambda: 0.7 },
      { beta: 10 },
      { beta: 0.1, lambda: 0.2 },
    ];
    for (const params of [
      ...edges.map((set) => at('general', set)),
      ...stableScenarios(model, { policy: 'probabilistic' }),
    ]) {
      const { values, tex } = resultsAt(params);
      const where = JSON.stringify(params);
      for (const id of ['1', '2', '3', '4', '22'])
        expect(values(id)[0], `${id} ${where}`).toEqual(close(values(id)[1]));
      expect(values('8')[1], where).toEqual(close(values('5')[2]));
      for (const id of ['20', '21']) expect(tex(id), where).toContain('\\text{sum: } 0 ');
    }
  });

  test('the slowest batch service delays every task, and leaves the system stable', () => {
    const time = (beta) => resultsAt(at('exhaustive', { beta })).values('12')[0];
    expect([time(1), time(0.1)]).toEqual([close(2 / 0.6), close(11 / 0.6)]);
  });
});

describe('the responsive server', () => {
  test.each([{}, { lambda: 1.5, beta: 4, mu: 0.8 }])('Eqs. 15 to 17 are those of the whole chain: %j', (set) => {
    const params = at('responsive', set);
    const { values } = resultsAt(params);
    const mean = expectationAt(params);
    const [z, y, ...rest] = values('15');
    const G = mean((i, j) => z ** i * y ** j);
    expect(rest).toEqual([mean((i, j) => j * z ** i * y ** (j - 1)), G, G].map(close));
    expect([...values('16'), ...values('17')]).toEqual(
      [mean((i, j) => j === 0 && i), mean((i, j) => i + j)].map(close),
    );
  });

  test('along the sliders, Eq. 15 agrees with the definition', () => {
    const edges = [{ lambda: 4.8, beta: 0.1 }, { mu: 0.1 }, { lambda: 0.04, beta: 10, mu: 10 }];
    for (const params of [
      ...edges.map((set) => at('responsive', set)),
      ...stableScenarios(model, { policy: 'exhaustive', servers: 'inf' }),
    ]) {
      const [formula, definition] = resultsAt(params).values('15').slice(-2);
      expect(formula / definition, JSON.stringify(params)).toBeCloseTo(1, 6);
    }
  });

  test.each([0.1, 1, 10])('with β = %d, the speedup and its shortfall grow with the load', (beta) => {
    const rows = [0.05, 0.3, 0.6, 0.9, 0.99].map((lambda) =>
      resultsAt(at('responsive', { lambda, beta })).values('19'),
    );
    expectRising(
      rows.map(([speedup]) => speedup),
      beta,
    );
    expectRising([0, ...rows.map(([speedup, bound]) => bound - speedup)], beta);
  });
});

test('the tables are as the prose says', () => {
  const [one, two] = ['exhaustive', 'last-row'].map(
    (id) => drawFigure(model, paper.examples[id].figure, at(id)).picture.panels[0],
  );
  expect([one.currentRow, two.currentRow]).toEqual([3, 4]);
  for (const [, exact, , printed] of one.rows) expect(Math.abs(printed / exact - 1)).toBeLessThan(0.011);
  expectRising(
    two.rows.map((row) => row[3]),
    'δ',
  );
  expect(two.rows[4][4]).toBe('2.185');
  expect(measureAt(model, at('last-row'), 'meanResponseTime')).toBeCloseTo(2.543, 3);
});
