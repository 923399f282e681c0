import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { lesson } from '#lessons/built-in/hemalatha';
import { openStep } from '#lessons/testing/here';
import { expectClose } from '#math/testing/close';
import { model } from '../../closed-network/model';
import { EXAMPLE_2 } from '../../closed-network/presets';
import { model as mixed } from '../../mixed-network/model';
import { answer, complete, station } from '../testing/networks';

const stepsOf = (given, of = model) => of.working(complete(of, given), UNWATCHED);
const tableOf = (steps, title) =>
  steps.find((step) => step.title.includes(title)).parts.find(({ kind }) => kind === 'table');

test('both tables of a small network are whole, and as worked by hand', () => {
  const steps = stepsOf({
    stations: [station('ps'), station('fcfs')],
    classes: [{ population: 2, serviceTimes: [2, 1] }],
  });
  expect(tableOf(steps, 'convolution').rows).toEqual([
    ['0', 1, 1],
    ['1', 2, 3],
    ['2', 4, 7],
  ]);
  expectClose(
    tableOf(steps, 'results of mean value').rows.map((row) => row.slice(1)),
    [
      [null, null, 0, 0, 0],
      [2, 1, 1 / 3, 2 / 3, 1 / 3],
      [10 / 3, 4 / 3, 3 / 7, 10 / 7, 4 / 7],
    ],
  );
});

const linesOf = ({ parts }) => parts.filter(({ kind }) => kind === 'line');

test('the lesson’s MVA exercise is worked for each population in turn, before convolution', async () => {
  const step = lesson.steps.findIndex(({ title }) => title.includes('three users')) + 1;
  for (let draw = 1; draw <= 10; draw++) {
    const { params } = (await openStep(lesson, step, draw)).scenario;
    const [Z, ...D] = params.classes[0].serviceTimes;
    const steps = stepsOf(params);
    const titles = steps.map(({ title }) => title);
    expect(titles.join()).toMatch(/MVA with n = 1,MVA with n = 2,MVA with n = 3,.*convolution/);
    let Q = [0, 0];
    for (const n of [1, 2, 3]) {
      const R = D.map((demand, k) => demand * (1 + Q[k]));
      const X = n / (Z + R[0] + R[1]);
      Q = R.map((time) => X * time);
      const lines = linesOf(steps[titles.indexOf(`MVA with n = ${n}`)]);
      expect(lines.map(({ symbol }) => symbol)).toEqual(
        ['R_{2}', 'R_{3}', 'R', 'X', 'Q_{2}', 'Q_{3}'].map((symbol) => `${symbol}(${n})`),
      );
      expectClose(
        lines.map(({ value }) => value),
        [...R, R[0] + R[1], X, ...Q],
      );
    }
  }
});

test('each step of MVA gives the solver’s answer at its own population, with several classes, servers and open work', () => {
  const classes = [
    { population: 1, serviceTimes: [3, 1, 0.5] },
    { population: 2, serviceTimes: [0, 2, 0.25] },
    { arrivalRate: 0.4, serviceTimes: [1, 1, 1] },
  ];
  const stations = [station('delay'), station('ps', 2), station('ps')];
  const steps = stepsOf({ stations, classes }, mixed).filter(({ title }) => title.startsWith('MVA with'));
  expect(steps).toHaveLength(5);
  for (const step of steps) {
    const mix = step.title.match(/\d/g).map(Number);
    const smaller = classes.map((jobClass, k) => (k < 2 ? { ...jobClass, population: mix[k] } : jobClass));
    const { throughput, meanJobs } = answer(mixed, { stations, classes: smaller }).measures;
    const valuesOf = (letter) => linesOf(step).flatMap(({ symbol, value }) => (symbol[0] === letter ? [value] : []));
    expectClose(valuesOf('X'), throughput.slice(0, 2).filter(Boolean));
    expectClose(
      valuesOf('Q'),
      [1, 2].map((i) => meanJobs[0][i] + meanJobs[1][i]),
    );
  }
});

test('the convolution table of Example 2 ends in the paper’s constants', () => {
  const { rows } = tableOf(stepsOf(EXAMPLE_2), 'convolution');
  expect(Object.fromEntries(rows.map((row) => [row[0], row.at(-1)]))).toMatchObject({
    '0, 2, 1': 66_000,
    '1, 1, 1': 56_400,
    '1, 2, 0': 6600,
    '1, 2, 1': 1_410_000,
  });
});

test('a large network is abridged, and its constants are shown though no double holds them', () => {
  const given = {
    stations: Array(30).fill(station('ps')),
    classes: [{ population: 5000, serviceTimes: Array(30).fill(10) }],
  };
  const steps = stepsOf(given);
  const { columns, rows } = tableOf(steps, 'convolution');
  expect([columns.length, rows.length, rows.at(-1)[1]]).toEqual([8, 8, '1.000e5000']);
  const line = steps.flatMap(({ parts }) => parts).findLast(({ measure }) => measure === 'throughput.0');
  expectClose(line.value, answer(model, given).measures.throughput[0], 1e-9);
});

test('an unstable network ends at the load that fails', () => {
  const [loads, last] = stepsOf({ traffic: 3 }, mixed).slice(-2);
  expectClose(loads.parts.at(-1).value, 1.2);
  expect(last.parts[0].text).toContain('Disk is offered 1.2');
});
