import { expect, test } from 'vitest';
import { model } from '../../open-network/model';
import { answer, complete } from '../testing/networks';
import { factsOf, findingOf } from './facts';

test('of several overloaded stations, the diagram names the worst', () => {
  const given = {
    stations: [{ name: 'A' }, { name: 'B' }],
    classes: [{ arrivals: [1, 1], serviceTimes: [1.13, 1.35] }],
  };
  expect(findingOf(factsOf(complete(model, given), answer(model, given).measures))).toBe('Overloaded: B');
});
