import { describe, expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { drawFigure } from '#scenario/draw';
import { nonFinite } from '#scenario/testing/models';
import { withMix } from '../../shared/parameters/classes';
import { answer, complete, station, total } from '../../shared/testing/networks';
import { model } from '../model';
import { EXAMPLE_1, EXAMPLE_2, presets } from '../presets';
import { mixesThatFit, proportionalMix } from '../solver/job-mixes';
import { stateSpace } from '../solver/state-space';

const drawn = (figure, given, options = {}) => drawFigure(model, figure, complete(model, given), { options });
const panels = (...how) => drawn(...how).picture.panels;

/** The figures that a preset refuses, for want of a delay to think at or of product form. */
const NO_DELAY = { any: ['waiting'] };
const NEEDS = {
  'Example 1': NO_DELAY,
  'Example 2, mix 1-2-1': NO_DELAY,
  'Example 2, mix 3-1-1': NO_DELAY,
  'One station, to build on': NO_DELAY,
  'Too little memory': { any: ['methods', 'states', 'fig3'] },
  Thrashing: { approximate: ['population', 'mixes', 'memory'] },
  'Pallet loop with blocking': { any: ['mixes', 'memory', 'waiting', 'methods'] },
};

describe.each(presets)('$label', ({ label, params }) => {
  test.each(['convolution', 'approximate'])('draws every figure by %s', (method) => {
    for (const figure of Object.keys(model.figures)) {
      const { picture, refused } = drawFigure(model, figure, complete(model, { ...params, method }), { coarse: true });
      const lacking = NEEDS[label]?.[method] ?? NEEDS[label]?.any ?? [];
      expect(Boolean(refused), `${figure}: ${refused?.message}`).toBe(lacking.includes(figure));
      expect(nonFinite(picture)).toEqual([]);
    }
  });

  test('stays within its asymptotic bounds, and marks its own measures', () => {
    const [throughput, response] = panels('population', params);
    const { measures } = answer(model, params);
    expectClose([throughput.marks[0].y, response.marks[0].y], [measures.throughput[0], measures.classResponseTime[0]]);
    for (const [{ series }, side] of [
      [throughput, 1],
      [response, -1],
    ]) {
      const { x, y } = series.at(-1);
      for (const [n, N] of series[0].x.entries()) {
        if (series[0].y[n] === null) continue;
        const piece = x.findIndex((corner) => corner >= N) - 1;
        const bound = y[piece] + ((y[piece + 1] - y[piece]) * (N - x[piece])) / (x[piece + 1] - x[piece]);
        expect(side * (series[0].y[n] - bound)).toBeLessThanOrEqual(1e-10 * bound);
      }
    }
  });
});

test('the paper’s two mixes are the ones that fill memory with all three classes', () => {
  expect(mixesThatFit(EXAMPLE_2, 10, 100)).toHaveLength(48);
  expect(mixesThatFit(EXAMPLE_2, 10, 47)).toBeNull();
  const [, table] = panels('mixes', EXAMPLE_2);
  expect(table.rows.map(([mix]) => mix)).toEqual(['3-1-1', '1-2-1']);
  expectClose(table.rows[table.currentRow].slice(2), [66 / 1410, 0.04, 6.6 / 1410]);
});

test('memory is filled in the present proportions, and the best mix is never worse', () => {
  expect([10, 20].map((size) => proportionalMix(EXAMPLE_2, size))).toEqual([
    [1, 2, 1],
    [2, 4, 2],
  ]);
  const [proportional, best] = panels('memory', EXAMPLE_2)[0].series;
  for (const [n, size] of proportional.x.entries()) {
    const reached = best.y[best.x.findLastIndex((memory) => memory <= size)] ?? 0;
    expect(reached).toBeGreaterThanOrEqual(proportional.y[n] * (1 - 1e-8));
  }
});

test('Example 1 has four states, in seventeenths', () => {
  const [{ states, transitions }] = panels('fig3', EXAMPLE_1);
  const seventeenths = Object.fromEntries(
    states.map(({ label, probability }) => [label, +(17 * probability).toFixed(10)]),
  );
  expect(seventeenths).toEqual({ '2,0,0': 6, '1,0,1': 4, '1,1,0': 3, '0,1,1': 4 });
  expect(transitions).toHaveLength(8);
});

test('the drawn rates balance the drawn probabilities, past a station that takes no time', () => {
  const params = complete(model, {
    stations: [station('fcfs', 2), station('ps'), station('delay'), station('lcfs')],
    classes: [
      { population: 2, serviceTimes: [1, 0, 3, 0.5], visits: [2, 5, 1, 1] },
      { population: 2, serviceTimes: [1, 2, 0, 4], visits: [3, 2, 2, 1] },
    ],
  });
  const { states, probabilities, transitions } = stateSpace(params);
  const flow = (end) =>
    states.map((_, n) =>
      total(transitions.filter((step) => step[end] === n).map(({ from, rate }) => probabilities[from] * rate)),
    );
  expect(states).toHaveLength(36);
  expectClose(flow('to'), flow('from'));
});

test.each([
  ['example1', EXAMPLE_1],
  ['example2', EXAMPLE_2],
])('%s explains each printed value that differs', (figure, params) => {
  for (const [label, printed, exact, remark] of panels(figure, params)[0].rows) {
    const decimals = printed.split('.')[1]?.length ?? 0;
    if (remark === '') expect(exact.toFixed(decimals), label).toBe(printed.replaceAll(',', ''));
  }
});

test('a modified example keeps the exact column, and gains its own', () => {
  const [paper, modified] = [EXAMPLE_1, withMix(EXAMPLE_1, [2, 1])].map((params) => panels('example1', params)[0]);
  expect(modified.columns).toEqual(paper.columns.toSpliced(3, 0, 'As modified'));
  expect(modified.rows.map((row) => row[2])).toEqual(paper.rows.map((row) => row[2]));
});

test('without product form the curves are left to simulation', () => {
  const params = { ...EXAMPLE_2, stations: [station('fcfs'), station('fcfs')] };
  expect(panels('population', params)[0].series[0]).toMatchObject({ simulatedOnly: true });
  expect(drawn('mixes', params).refused.status).toBe('unsupported');
});
