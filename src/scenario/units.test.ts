import { describe, expect, test } from 'vitest';
import { openAny, solveScenario } from './answer';
import { inUnit } from './change-unit';
import { drawFigure } from './draw';
import { screen } from './evaluate';
import { numericParameters } from './explore/quantities';
import { tableOf } from './export/table';
import { openLink, writeLink } from './link/link';
import { modelInUnit } from './model-in-unit';
import { labelled } from './overlay/labelled';
import { withValue } from './paths';
import { readQuantity } from './quantity-text';
import { defaultParams } from './resolve';
import { isModified, withFigure } from './scenario';
import { modelNamed, models } from './testing/models';
import { converted, resultText, UNIT_IDS } from './units';

const queue = modelNamed('markov-queue');
const { lambda: rate, deadline: time, servers: count } = queue.parameters;
const { meanService } = modelNamed('general-queue').parameters;

test.each([
  [rate, '12/h', 0.2, '12/h is 0.2/min.'],
  [rate, '12 an hour', 0.2, '12/h is 0.2/min.'],
  [rate, '0,5 per Minute', 0.5, undefined],
  [rate, '1/4/min', 0.25, undefined],
  [rate, '4 min', 0.25, 'A mean time of 4\u00a0min is 0.25/min.'],
  [rate, '2e-3', 0.002, undefined],
  [meanService, '30/h', 2, 'A rate of 30/h is 2\u00a0min.'],
  [time, '(2 + 4)/2 h', 180, '3\u00a0h is 180\u00a0min.'],
  [time, '2/sqrt(16)', 0.5, undefined],
  [rate, '3*8 an hour', 0.4, '24/h is 0.4/min.'],
  [{ ...time, squared: true }, '900 s^2', 0.25, '900\u00a0s² is 0.25\u00a0min².'],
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
  [meanService, '0/h', /above 0/],
  [time, '4 min²', /no variance/],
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

test.each([
  [rate, '20 calls/hour', 1 / 3],
  [rate, '20 new orders per hour', 1 / 3],
  [rate, '30 Anrufe / h', 0.5],
  [rate, '3 jobs every 10 min', 0.3],
  [rate, '4 minutes per call', 0.25],
  [time, '90 s/job', 1.5],
  [time, '2 min each', 2],
  [rate, '2 thousand/h', undefined],
  [rate, '2 k req/s', undefined],
  [rate, '5 min/h', undefined],
  [rate, '20 calls', undefined],
])('a quantity may say what it counts, but no word that changes it is dropped %#', (rule, typed, value) => {
  const read = readQuantity(rule, typed, 'It', 'min');
  expect(read.value).toBe(value);
  if (value === undefined) expect(read.message).toMatch(/as in “12\/h”/);
});

test.each([
  [0.0008957, 'time', 'h', '3.225\u00a0s'],
  [0.25, 'time', 'h', '0.25\u00a0h'],
  [5400, 'time', 's', '1.5\u00a0h'],
  [2e-5, 'time', 's', '0.02\u00a0ms'],
  [0, 'time', 'd', '0\u00a0d'],
  [0.0002, 'rate', 'h', '0.0002/h'],
  [0.0002, 'time', undefined, '0.0002'],
])('%d as a %s in %s reads %s', (value, dimension, unit, text) => {
  expect(resultText(value, dimension, unit)).toBe(text);
});

describe.each(models.map((model) => [model.card.id, model]))('%s', (id, declared) => {
  const start = openLink(declared, `#/${id}?unit=s`).scenario;

  test.each(['ms', 'h'])('each figure opens in %s as it does in seconds, with the same operating point', (unit) => {
    const changed = inUnit(declared, start, unit);
    const model = modelInUnit(declared, changed);
    for (const figure of Object.keys(model.figures).filter((name) => !model.figures[name].besidePrinted)) {
      const opened = withFigure(model, changed, figure);
      expect(isModified(model, opened), figure).toBe(false);
      const [wanted, got] = [withFigure(declared, start, figure), opened].map(({ params }, i) =>
        drawFigure(declared, figure, params, { coarse: true }).picture.panels.flatMap(({ x, y, marks = [] }) =>
          marks
            .filter(({ current }) => current)
            .flatMap((mark) => [
              [mark.x, x],
              [mark.y, y],
            ])
            .filter(([value]) => typeof value === 'number')
            .map(([value, axis]) => converted(value, axis.dimension, i ? unit : 's', 's')),
        ),
      );
      expect(got, figure).toEqual(wanted.map((value) => expect.closeTo(value, 5 - Math.log10(Math.abs(value) || 1))));
    }
  });

  test('a paper’s figure is modified by every number that it uses', () => {
    for (const figure of (declared.card.paperFigures ?? []).filter((name) => declared.figures[name].opensWith)) {
      const opened = withFigure(declared, start, figure);
      const { uses } = declared.figures[figure];
      const used = numericParameters(declared, opened.params).filter(({ path }) => uses.includes(path.split('.')[0]));
      for (const { path, value } of used) {
        const moved = { ...opened, params: withValue(opened.params, path, value === 1 ? 2 : 1) };
        expect(isModified(declared, moved), path).toBe(true);
      }
    }
  });
});

test('a load of exactly 1 is unstable in every unit', async () => {
  const links = [
    'markov-queue?lambda=0.7&mu=0.7',
    'markov-queue?lambda=2.1&mu=0.7&servers=3',
    'general-queue?lambda=0.4&meanService=2.5',
    'scheduling?lambda=0.4&meanService=2.5',
    'parallel-queues?lambda=0.7&mu=0.7',
    'contention?method=queueing&lambda=0.4&hold=2.5',
    'limited-sharing?lambda=5&meanService=0.2',
    'two-phase?lambda=0.7&mu=0.7',
    'priorities?classes=1&classes.0.lambda=0.4&classes.0.meanService=2.5',
  ];
  for (const link of links) {
    for (const [from, to] of UNIT_IDS.flatMap((first) => UNIT_IDS.map((second) => [first, second]))) {
      const { model, scenario, unused } = await openAny(`#/${link}&unit=${from}`);
      expect([unused, screen(model, inUnit(model, scenario, to).params)?.status], `${link} in ${to}`).toEqual([
        [],
        'unstable',
      ]);
    }
  }
});

test('a chart’s table names the unit of each curve', () => {
  const { picture } = drawFigure(queue, 'load', defaultParams(queue), { coarse: true });
  expect(tableOf(labelled(picture, 'min').panels[0]).columns).toContain('Time in system (min)');
});
