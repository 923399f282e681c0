import { describe, expect, test } from 'vitest';
import { partsOf } from '#framework/working/results';
import { wholeNumbers } from '#math/grid';
import { model } from '#models/limited-sharing/model';
import { trafficOf } from '#models/limited-sharing/solver/traffic';
import { bruteForce } from '#models/limited-sharing/testing/brute-force';
import { expectRising, measureAt } from '#models/testing/claims';
import { drawFigure, PAPER_WORKING } from '#scenario/draw';
import { itemsOf } from '../contents';
import { openingOf } from '../opening';
import { paper } from './paper';

const at = (example, set = {}) => ({ ...openingOf(model, paper.examples[example]), ...set });
const parts = (params, result) => partsOf(drawFigure(model, PAPER_WORKING, params).picture.panels[0].steps, result);
const values = (params, result) =>
  parts(params, result).flatMap((part) =>
    (part.lines ?? (part.kind === 'line' ? [part] : [])).map(({ value }) => value),
  );
const EXPONENTIAL = { service: { kind: 'exponential' } };

test('shows Eqs. 1 to 9, Figs. 1 to 6 and Table 1', () => {
  const numbered = [
    ...wholeNumbers(1, 9).map((n) => `Eq. ${n}`),
    ...wholeNumbers(1, 6).map((n) => `Fig. ${n}`),
    'Table 1',
  ];
  expect(
    itemsOf(paper)
      .flatMap(({ label }) => label ?? [])
      .toSorted(),
  ).toEqual(numbered.toSorted());
});

describe('Sections 2 and 3', () => {
  test('the base case is the paper’s, and has the sizes that the prose gives', () => {
    expect(at('base').service).toEqual({
      kind: 'ph',
      b: [0.1, 0.9],
      S: [
        [-1, 0],
        [0, -9],
      ],
    });
    expect(values(at('base'), 'utilization')).toEqual([5, 0.6]);
    expect(values(at('base', { threads: 20 }), 'states').slice(2)).toEqual([21, 1_048_576]);
  });

  test('the first iterate is λ/(λ + μ) for M/M/1, and negative as printed', () => {
    const [printed, corrected] = ['iteration-printed', 'iteration'].map((id) => values(at('base', EXPONENTIAL), id)[0]);
    expect([printed, corrected]).toEqual([expect.closeTo(-3 / 8, 12), expect.closeTo(3 / 8, 12)]);
  });

  test('Eqs. 3 and 4 are the exact means at the two ends', () => {
    for (const [id, threads] of [
      ['3', 1],
      ['4', 150],
    ])
      expect(values(at('sizing'), id)[0]).toBeCloseTo(
        measureAt(model, at('sizing', { threads }), 'meanResponseTime'),
        8,
      );
  });

  test('under processor sharing, more than m requests are present with probability ρ^(m + 1)', () => {
    const { series } = drawFigure(model, 'waiting', at('sizing', { threads: 120, lambda: 3 })).picture.panels[1];
    expect(1 - series[0].y.slice(0, 5).reduce((a, b) => a + b)).toBeCloseTo(0.6 ** 5, 9);
  });

  test('the threads grow without bound as the target nears Eq. 4, and the printed formula is negative', () => {
    const needed = [1.2, 1.01, 1.0001].map((target) => values(at('sizing', { target }), 'threads'));
    for (const [m, rounded] of needed) expect(Math.ceil(m)).toBe(rounded);
    expect(needed.map(([, rounded]) => rounded)).toEqual([10, 23, 44]);
    expect(values(at('sizing'), 'threads-printed')[0]).toBeLessThan(0);
  });

  test('the erratum of Table 1 quotes the table', () => {
    const { printed } = itemsOf(paper).find(({ block }) => block.erratum === 'table1-ph').block;
    const [, , rho, kappa, asPrinted] = drawFigure(model, 'table1', at('sizing')).picture.panels[0].rows[2];
    expect(printed.match(/0\.\d+/g)).toEqual([asPrinted, String(rho)]);
    expect(values(at('table1-ph'), 'decay-rate')).toEqual([kappa]);
  });

  test('bursts put κ far from ρ', () => {
    expect(measureAt(model, at('bursty'), 'decayRate') - 0.6).toBeGreaterThan(0.15);
  });
});

describe('Section 4', () => {
  test.each([{}, { threads: 1 }, { threads: 2, arrivals: { kind: 'erlang', stages: 2 } }])(
    'Eqs. 6 and 9 agree with a chain that lists every request: %j',
    (set) => {
      const params = at('tail', { lambda: 1, ...set });
      const { responseTail, waitingTail } = bruteForce(trafficOf(params), params.threads, 40, 5);
      expect(values(params, '6').at(-1)).toBeCloseTo(responseTail, 9);
      expect(values(params, '9').at(-1)).toBeCloseTo(waitingTail, 9);
    },
  );

  test('with one thread, y is the tail of the service time, and Eq. 7 gives its slope', () => {
    const params = at('tail', { threads: 1 });
    expect(values(params, '8').at(-1)).toBeCloseTo(Math.exp(-1), 12);
    expect(parts(params, '7')[1].tex).toContain('\\begin{pmatrix} -0.3679 \\\\ -0.001111 \\end{pmatrix}');
  });

  test('as printed, Q₁ gives the tail of the busy period', () => {
    // The series of the M/M/1 busy period's density, e^(−(λ+μ)t) Σ μ (λμt²)ᵏ / (k! (k + 1)!), by the midpoint rule.
    const density = (t) => {
      let [term, total] = [5, 0];
      for (let k = 0; k < 40; k++) [total, term] = [total + term, (term * 15 * t * t) / ((k + 1) * (k + 2))];
      return Math.exp(-8 * t) * total;
    };
    const ended = wholeNumbers(0, 9999).reduce((total, i) => total + density((i + 0.5) / 1e4) / 1e4, 0);
    expect(values(at('tail', EXPONENTIAL), 'service-tail-printed')[0]).toBeCloseTo(1 - ended, 7);
  });

  test.each([0.5, 1, 4])('at x = %d, threads move probability from the second term to the first', (deadline) => {
    const terms = [1, 2, 3, 5, 10, 20].map((threads) => values(at('tail', { threads, deadline }), '6'));
    expectRising(
      terms.map(([first]) => first),
      deadline,
    );
    expectRising(
      terms.map(([, second]) => -second),
      deadline,
    );
  });

  test('five threads are best at a deadline of 2, and one at 16', () => {
    const late = (deadline) =>
      [1, 3, 5].map((threads) => measureAt(model, at('tail', { threads, deadline }), 'responseTimeTail'));
    expectRising(late(2).toReversed(), 2);
    expectRising(late(16), 16);
  });

  test('a sum that is too long says so, and leaves the other results', () => {
    const params = at('tail', { deadline: 1e5 });
    expect(parts(params, '8')).toEqual([{ kind: 'plain', text: expect.stringContaining('too long') }]);
    expect(values(params, 'means').at(-1)).toBeCloseTo(measureAt(model, params, 'meanResponseTime'), 9);
  });
});
