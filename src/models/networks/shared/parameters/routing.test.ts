import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { visitRatios } from '../solver/traffic';
import { decades, orZero, total } from '../testing/networks';
import { labelsOf } from './network';
import { routingOfVisits } from './routing';

test('the routing made for some visits has those visits', () => {
  const property = fc.property(
    decades(6),
    fc.array(orZero(fc.oneof(decades(6), fc.nat(3))), { maxLength: 7 }),
    (first, rest) => {
      const visits = [first, ...rest];
      const routing = routingOfVisits(visits);
      expectClose(
        routing.map(total),
        visits.map((count) => Number(count > 0)),
        1e-8,
      );
      expectClose(
        visitRatios(routing),
        visits.map((count) => count / first),
        1e-8,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a much-visited station becomes a central server, and equal visits a ring', () => {
  expect(routingOfVisits([1, 4, 3])).toEqual([
    [0, 1, 0],
    [0.25, 0, 0.75],
    [0, 1, 0],
  ]);
  expect(routingOfVisits([1, 1, 1])).toEqual([
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ]);
});

test('labels are as typed, unless blank or alike', () => {
  const labels = (...names) =>
    labelsOf(
      names.map((name) => ({ name })),
      'Station',
    );
  expect(labels('=1+1', ' ', 'Disk', 'Disk')).toEqual(['=1+1', 'Station 2', 'Disk (3)', 'Disk (4)']);
  expect(new Set(labels('A', 'A', 'A (1)')).size).toBe(3);
});
