import { expect, test } from 'vitest';
import { lesson } from '#lessons/built-in/hemalatha';
import { placeholdersIn } from '#lessons/note';
import { openStep } from '#lessons/testing/here';
import { expectClose } from '#math/testing/close';
import { drawFigure, openingParams } from '#scenario/draw';
import { expectRising, panelsAt, stableScenarios } from '../../testing/claims';
import { withMix } from '../shared/parameters/classes';
import { answer, complete } from '../shared/testing/networks';
import { model } from './model';
import { EXAMPLE_1, EXAMPLE_2, presets, SMALL_MEMORY } from './presets';

const panels = (figure, given, options) =>
  drawFigure(model, figure, complete(model, given), { options }).picture.panels;
const corrections = JSON.stringify(model.text.corrections);

test('Example 1: the fourth balance equation and U₁ hold as corrected, and not as printed', () => {
  const [lambda1, lambda2, mu1, mu2] = [2, 3, 2, 4];
  const p = Object.fromEntries(
    panels('fig3', EXAMPLE_1)[0].states.map(({ label, probability }) => [label, probability]),
  );
  const inflow = lambda1 * p['1,1,0'] + lambda2 * p['1,0,1'];
  expectClose(((mu1 + mu2) / 2) * p['2,0,0'], inflow);
  expect(((mu1 + mu2) / 2) * p['1,1,0']).not.toBeCloseTo(inflow);

  const { log10Constant, stationUtilization, throughput } = answer(model, EXAMPLE_1).measures;
  const C = 10 ** log10Constant;
  const U1 = (lambda) => (1 / mu2 + 1 / lambda2) / (C * lambda);
  expectClose([C, stationUtilization[1]], [17 / 24, U1(lambda1)]);
  for (const quoted of [C, U1(lambda1), U1(lambda2), throughput[0], p['0,1,1'], p['1,1,0']])
    expect(corrections).toContain(quoted.toFixed(4));
});

test('Example 2: its constants, the gain of the second mix, and the best of all', () => {
  const [first, second, fewer] = [
    [1, 2, 1],
    [3, 1, 1],
    [0, 2, 1],
  ].map((mix) => answer(model, withMix(EXAMPLE_2, mix)).measures);
  expectClose([10 ** first.log10Constant, 10 ** fewer.log10Constant], [1_410_000, 66_000]);
  for (const k of [0, 2]) expect(second.throughput[k]).toBeGreaterThan(first.throughput[k]);
  expect(second.totalThroughput).toBeGreaterThan(first.totalThroughput);
  expect(second.throughput[0]).toBeGreaterThan(second.totalThroughput / 2);
  expect(panels('mixes', EXAMPLE_2, { listed: 'all' })[1].rows[0][0]).toMatch(/-0$/);
});

test('Fig. 2 opens on Example 1, and brings no memory size to a network that has none', () => {
  const { memory: _, ...paper } = EXAMPLE_1;
  expect(openingParams(model, 'fig2', complete(model, {}))).toEqual(complete(model, paper));
});

test('the approximation is exact for one job, and its error fades as a bottleneck saturates', () => {
  const web = presets.find(({ label }) => label === 'Three-tier web service').params;
  const error = (jobs) => {
    const [exact, approximate] = ['mva', 'approximate'].map(
      (method) => answer(model, { ...withMix(web, [jobs]), method }).measures.totalThroughput,
    );
    return Math.abs(approximate / exact - 1);
  };
  expect(error(1)).toBeLessThan(1e-12);
  expect(error(2000)).toBeLessThan(error(120) / 10);
});

test('with memory for one job the stations take turns, and more memory then helps ever less', () => {
  const [times, rates] = panels('waiting', SMALL_MEMORY);
  const D = 6 * 0.02 + 3 * 0.02 + 2 * 0.05;
  expectClose(rates.series[0].y[0], 1 / D, 1e-4);
  const { x, y } = times.series[0];
  const gains = y.slice(1).map((R, n) => (y[n] - R) / (x[n + 1] - x[n]) + 1e-12);
  expect(gains.every((gain, n) => gain > 0 && gain <= (gains[n - 1] ?? gain) + 1e-12)).toBe(true);
});

test('the lesson quotes only what its readouts show, and its story holds', async () => {
  for (const [i, { note }] of lesson.steps.entries()) {
    const { model: own } = await openStep(lesson, i + 1);
    const quoted = placeholdersIn(note).filter(({ path }) => path.split('.')[0] in own.measures);
    for (const { step = i + 1, path } of quoted) expect(lesson.steps[step - 1].measures).toContain(path);
  }
  const [twenty, sixty, disk, cpus] = lesson.steps
    .slice(0, 4)
    .map(({ scenario }) => answer(model, scenario.params).measures);
  expect(sixty.throughput[0] / twenty.throughput[0]).toBeCloseTo(2, 1);
  expectClose(disk.classResponseTime[0], sixty.classResponseTime[0], 0.03);
  expect(disk.classResponseTime[0]).toBeLessThan(sixty.classResponseTime[0]);
  expect([sixty.bottleneck, cpus.bottleneck]).toEqual([2, 4]);
});

test('more jobs of one class lower its throughput only under blocking or thrashing, and the note says so', () => {
  for (const params of stableScenarios(model)) {
    if (params.stations.some(({ speeds, capacity }) => speeds || capacity)) continue;
    expectRising(panelsAt(model, 'population', params)[0].series[0].y, params);
    if (params.classes.length === 1) expectRising(panelsAt(model, 'memory', params)?.[0].series[0].y ?? [], params);
  }
  const falling = presets.filter(({ label, params }) => {
    const { panels: drawn, note } = drawFigure(model, 'population', complete(model, params)).picture;
    const [, peak] = note.match(/peaks near N = (\d+)/) ?? [];
    const { x, y } = drawn[0].series[0];
    if (peak) expect(y[x.indexOf(Number(peak))], label).toBe(Math.max(...y));
    return peak;
  });
  expect(falling.map(({ label }) => label)).toEqual(['Thrashing', 'Pallet loop with blocking']);
  const { y } = panels('memory', falling[0].params)[0].series[0];
  expect(y.at(-1)).toBeLessThan(0.7 * Math.max(...y));
});

test('a mix is said to have too many states only if it has', () => {
  const alone = { stations: [{ type: 'fcfs' }], classes: [{ population: 40, serviceTimes: [1] }] };
  expect(drawFigure(model, 'states', complete(model, alone)).picture.note).toMatch(/has too many jobs/);
});
