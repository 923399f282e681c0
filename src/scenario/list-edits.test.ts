import { expect, test } from 'vitest';
import { withoutStation } from '#models/networks/shared/view/editor/edits/stations';
import { evaluate } from './evaluate';
import { linkTo, openLink } from './link/link';
import { blankParams, withItemAdded, withItemRemoved, withItemsSwapped } from './list-edits';
import { resolveParams } from './resolve';
import { simulateParams } from './simulate';
import { modelNamed } from './testing/models';

const model = modelNamed('open-network');
const { params } = resolveParams(model, {
  stations: [{ name: 'A' }, { name: 'Station 3' }],
  classes: [
    {
      arrivals: [1, 2],
      serviceTimes: [0.1, 0.2],
      routing: [
        [0.1, 0.2],
        [0.3, 0.4],
      ],
    },
  ],
});

test("a new station gets a free name, and a row and a column in every class's grids", () => {
  const grown = withItemAdded(model, params, 'stations');
  expect(grown.stations[2].name).toBe('Station 4');
  expect(grown.classes[0].routing).toEqual([
    [0.1, 0.2, 0],
    [0.3, 0.4, 0],
    [0, 0, 0],
  ]);
  expect(withItemRemoved(model, grown, 'stations', 2)).toEqual(params);
});

test('removing a station keeps the others’ entries', () => {
  expect(withItemRemoved(model, params, 'stations', 0).classes[0]).toMatchObject({ arrivals: [2], routing: [[0.4]] });
});

test('a new class starts as the last one', () => {
  expect(withItemAdded(model, params, 'classes').classes[1]).toEqual({ ...params.classes[0], name: 'Class 2' });
});

test('a network from nothing has one station and one class', () => {
  expect(blankParams(model)).toMatchObject({ stations: [{ name: 'Station 1' }], classes: [{ routing: [[0]] }] });
});

const ROUTING = [
  [0, 1, 0],
  [0.25, 0.25, 0.5],
  [0, 0.5, 0.5],
];
const three = (jobClass, capacity) => ({
  stations: ['A', 'B', 'C'].map((name) => ({ name, capacity })),
  classes: [{ serviceTimes: [0.3, 0.2, 0.1], routing: ROUTING, ...jobClass }],
});

test.each([
  ['a closed class', 'closed-network', three({ population: 4 })],
  ['a closed class that blocks', 'closed-network', three({ population: 3 }, 3)],
  ['an open class with one rate', 'mixed-network', three({ arrivalRate: 0.2, routing: ROUTING.with(2, [0, 0.5, 0]) })],
])('moving the stations changes no answer of %s, solved or simulated', (_name, id, given) => {
  const network = modelNamed(id);
  const start = resolveParams(network, given).params;
  const ids = ['totalThroughput', 'meanResponseTime'];
  const { measures } = evaluate(network, start, ids);
  const moved = [0, 1].reduce((at, index) => withItemsSwapped(network, at, 'stations', index), start);
  expect(moved.classes[0].reference).toBe(3);
  const reopened = openLink(network, linkTo(network, moved)).scenario.params;
  const { statistics } = simulateParams(network, reopened, { seed: 1, events: 100_000 });
  for (const measure of ids) {
    expect(evaluate(network, reopened, ids).measures[measure]).toBeCloseTo(measures[measure], 10);
    expect(Math.abs(statistics[measure].estimate - measures[measure])).toBeLessThan(3 * statistics[measure].halfWidth);
  }
  expect([1, 0].reduce((at, index) => withItemsSwapped(network, at, 'stations', index), moved)).toEqual(start);
  expect(withItemRemoved(network, moved, 'stations', 0).classes[0].reference).toBe(2);
  expect(withoutStation(moved, 0).classes[0].reference).toBe(2);
  expect(withoutStation(moved, 2).classes[0].reference).toBeUndefined();
});

test('a reference station must be one of the stations', () => {
  const { problems } = resolveParams(modelNamed('closed-network'), three({ reference: 4 }));
  expect(problems).toEqual([{ path: 'classes.0.reference', message: expect.stringMatching(/from 1 to 3, not 4/) }]);
});
