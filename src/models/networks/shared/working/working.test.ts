import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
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
    tableOf(steps, 'mean value').rows.map((row) => row.slice(1)),
    [
      [0, 0, 0],
      [1 / 3, 2 / 3, 1 / 3],
      [3 / 7, 10 / 7, 4 / 7],
    ],
  );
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
  const line = steps.flatMap(({ parts }) => parts).find(({ measure }) => measure === 'throughput.0');
  expectClose(line.value, answer(model, given).measures.throughput[0], 1e-9);
});

test('an unstable network ends at the load that fails', () => {
  const [loads, last] = stepsOf({ traffic: 3 }, mixed).slice(-2);
  expectClose(loads.parts.at(-1).value, 1.2);
  expect(last.parts[0].text).toContain('Disk is offered a load of 1.2');
});
