import { expect, test } from 'vitest';
import { openAny, solveScenario } from './answer';
import { inUnit } from './change-unit';
import { drawFigure } from './draw';
import { writeLink } from './link/link';
import { labelled } from './overlay/labelled';
import { readQuantity } from './quantity-text';
import { modelNamed } from './testing/models';

const queue = modelNamed('markov-queue');
const { lambda: rate, deadline: time, servers: count } = queue.parameters;

test.each([
  [rate, '12/h', 0.2, '12/h is 0.2/min.'],
  [rate, '12 an hour', 0.2, '12/h is 0.2/min.'],
  [rate, '0,5 per Minute', 0.5, undefined],
  [rate, '1/4/min', 0.25, undefined],
  [rate, '4 min', 0.25, 'A mean time of 4\u00a0min is 0.25/min.'],
  [rate, '2e-3', 0.002, undefined],
  [time, '90s', 1.5, '90\u00a0s is 1.5\u00a0min.'],
  [time, '1/2 hour', 30, '0.5\u00a0h is 30\u00a0min.'],
])('in minutes, a field reads %#', (rule, typed, value, understood) => {
  expect(readQuantity(rule, typed, 'It', 'min')).toEqual({ value, understood });
});

test.each([
  [rate, '1/4 min', /rate or a time/],
  [rate, '0 min', /above 0/],
  [rate, '1,200/h', /can mean either/],
  [rate, '4 m', /must be a number/],
  [time, '12/h', /not a rate/],
  [count, '3 h', /no unit/],
])('a doubtful quantity is refused with its cure %#', (rule, typed, message) => {
  expect(readQuantity(rule, typed, 'It', 'min').message).toMatch(message);
});

test('a link and a file take quantities only where they name a unit', async () => {
  const { scenario, unused } = await openAny('#/markov-queue?unit=min&lambda=12/h&mu=4min');
  expect([scenario.unit, scenario.params.lambda, scenario.params.mu, unused]).toEqual(['min', 0.2, 0.25, []]);
  expect((await openAny(writeLink(queue, scenario))).scenario).toEqual(scenario);
  const file = { model: 'markov-queue', params: { lambda: '12/h', mu: '4 min' }, measures: ['meanResponseTime'] };
  expect((await solveScenario({ ...file, unit: 'min' })).measures.meanResponseTime).toBeCloseTo(20, 10);
  expect(await solveScenario(file)).toMatchObject({
    status: 'invalid',
    message: expect.stringMatching(/name the scenario's unit/),
  });
});

test('another unit keeps the system, with its pins, sweep and goal', async () => {
  const goal =
    'goal.aim=most&goal.vary.path=lambda&goal.vary.from=0.1&goal.vary.to=0.2&goal.vary.log=false&goal.measure=meanResponseTime&goal.keep=under&goal.bound=30';
  const { scenario } = await openAny(
    `#/markov-queue?unit=min&lambda=0.2&mu=0.25&fig=explore&pin.0=A&pin.0.lambda=0.1&${goal}`,
  );
  const hourly = inUnit(queue, scenario, 'h');
  expect(hourly).toMatchObject({
    params: { lambda: 12, mu: 15, servers: 1 },
    pins: [{ params: { lambda: 6 } }],
    goal: { vary: { to: 12 }, bound: 0.5 },
  });
  expect(hourly.sweep.x.to).toBeCloseTo(60 * scenario.sweep.x.to, 10);
  expect(inUnit(queue, hourly, 'min')).toEqual(scenario);
});

test('axes carry the unit, and say where they are approximate', async () => {
  const { model, scenario } = await openAny('#/general-queue?arrivalScv=2&servers=3');
  const [panel] = drawFigure(model, 'load', scenario.params).picture.panels;
  const y = { ...panel.y, label: 'Wait', dimension: 'time', approximate: true };
  expect(labelled({ panels: [{ ...panel, y }] }, 'min').panels[0].y.label).toBe('Wait (min, approximate)');
  expect(labelled({ panels: [{ ...panel, y }] }).panels[0].y.label).toBe('Wait (approximate)');
});
