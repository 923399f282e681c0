import { expect, test } from 'vitest';
import { blankParams, withItemAdded, withItemRemoved } from './list-edits';
import { resolveParams } from './resolve';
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
