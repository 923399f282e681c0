import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count, probability, rate } from '#framework';
import { parseNumber } from '#text/parse-number';
import { numericParameters } from './explore/quantities';
import { numberFault, readNumber } from './number-text';
import { sliderStops } from './slider-stops';
import { anyParams, models } from './testing/models';

const lambda = rate({ label: 'Rate', default: 1, slider: { min: 0, max: 2 } });

test.each([
  ['0.5', 0.5],
  [' 0,5 ', 0.5],
  ['0,125', 0.125],
  ['1/4', 0.25],
  ['2e-3', 0.002],
  ['−3', -3],
  ['.5', 0.5],
  ['90%', 0.9],
  ['∞', 'inf'],
  ['', null],
  ['1/0', null],
  ['1/2/3', null],
  ['0x10', null],
  ['1e999', null],
  ['1,234', null],
])('%j reads as %j', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test('a fault names the field and the cure', () => {
  expect(readNumber(lambda, '-1', 'Rate').message).toBe('Rate must be a number above 0, not -1.');
  expect(readNumber(lambda, '1,234', 'Rate').message).toContain('write 1234 or 1.234');
  expect(readNumber(probability({ label: '', default: 0 }), '2', 'q').message).toBe(
    'q must be a number from 0 to 1, not 2.',
  );
  expect(numberFault(lambda, '0.5', 'Rate').message).toContain('without quotes');
  const buffer = count({ label: '', default: 1, limit: 500, slider: { min: 1, max: 9 } });
  expect(numberFault(buffer, 501, 'Buffer')).toEqual({
    message: 'Buffer is past the limit of 500. Lower it.',
    tooLarge: true,
  });
  expect(numberFault(buffer, 2.5, 'Buffer').tooLarge).toBeUndefined();
});

test('a slider stops at round values, and follows a change of unit', () => {
  expect(sliderStops(lambda, 1).slice(0, 3)).toEqual([0.01, 0.02, 0.03]);
  expect(sliderStops(lambda, 8e5).at(-1)).toBe(2e6);
  expect(sliderStops(lambda, 8e-7).at(-1)).toBeCloseTo(2e-6, 12);
});

test.each(models.map((model) => [model.card.id, model]))(
  "%s: every slider's stops are valid, rise, and hold its value",
  (_id, model) => {
    const property = fc.property(anyParams(model, { edges: true }), (params) => {
      for (const { rule, value } of numericParameters(model, params)) {
        const stops = sliderStops(rule, value);
        expect(stops).toContain(value);
        expect(stops.length).toBeGreaterThan(1);
        expect(stops.length).toBeLessThan(1000);
        expect(stops.filter((stop, i) => numberFault(rule, stop, '') || stop <= stops[i - 1])).toEqual([]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  },
);
