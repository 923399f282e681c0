import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { openAny, solveScenario } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { pageScenario } from '#scenario/link/link';
import { modelInUnit } from '#scenario/model-in-unit';
import { baseParams, withFigure } from '#scenario/scenario';
import { models } from '#scenario/testing/models';
import { model } from './model';

async function onPage(link) {
  const opened = await openAny(link);
  return pageScenario(opened.model, link, opened.scenario);
}

test('the bare address and Reset give one class, in any unit', async () => {
  const { params } = await onPage('#/closed-network');
  expect(params.classes.map(({ population }) => population)).toEqual([20]);
  expect(baseParams(model, 'stations')).toEqual(params);
  const inMilliseconds = baseParams(modelInUnit(model, { unit: 'ms', baseUnit: 's' }), 'stations');
  expectClose(inMilliseconds.classes[0].serviceTimes, [5000, 20, 20, 50]);
});

test('no other model’s bare address differs from its defaults, unless those are blank', async () => {
  for (const { card } of models.filter((other) => other !== model && !other.implied))
    expect(await onPage(`#/${card.id}`)).toEqual((await openAny(`#/${card.id}`)).scenario);
});

/** The network that version 1 filled in, written out. */
const released = (analysts) => ({
  model: 'closed-network',
  params: {
    stations: [{ type: 'delay' }, { type: 'ps' }, { type: 'fcfs' }, { type: 'fcfs' }],
    classes: [
      { population: 20, serviceTimes: [5, 0.02, 0.02, 0.05], visits: [1, 6, 3, 2], memory: 1 },
      { population: analysts, serviceTimes: [10, 0.05, 0.02, 0.05], visits: [1, 21, 16, 4], memory: 3 },
    ],
  },
});

test.each([
  ['#/closed-network?classes.1.population=3', 3],
  ['#/closed-network?fig=stations', 4],
  ['#/closed-network?method=convolution', 4],
  ['#/closed-network', 4],
  [{ model: 'closed-network' }, 4],
  [{ model: 'closed-network', params: {} }, 4],
])('a script that asks for %j still gets both classes', async (input, analysts) => {
  const answer = await solveScenario(input);
  expect(answer.status).toBe('ok');
  expect(answer).toEqual(await solveScenario(released(analysts)));
});

test('an address with anything in it still shows both classes, in its pins too', async () => {
  const { params, pins } = await onPage('#/closed-network?classes.1.population=3&pin.0=A');
  const populations = [params, pins[0].params].map(({ classes }) => classes.map(({ population }) => population));
  expect(populations).toEqual([
    [20, 3],
    [20, 4],
  ]);
});

test('every figure opens from the start, and the paper’s bring their own classes', async () => {
  const start = await onPage('#/closed-network');
  for (const figure of Object.keys(model.figures)) {
    const { params } = withFigure(model, start, figure);
    expect(drawFigure(model, figure, params).refused, figure).toBeUndefined();
    expect(params.classes.length > 1, figure).toBe(model.card.paperFigures.includes(figure));
  }
});

test('with one class, the page repeats no measure by class', async () => {
  const { params } = await onPage('#/closed-network');
  const shown = Object.keys(model.measures).filter((id) => model.measures[id].relevant?.(params) ?? true);
  expect(shown.filter((id) => model.measures[id].along?.includes('classes'))).toEqual([
    'cycleTime',
    'saturationPopulation',
    'throughputUpperBound',
    'responseLowerBound',
  ]);
  expect(shown).toHaveLength(14);
});
