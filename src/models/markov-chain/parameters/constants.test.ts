import { expect, test } from 'vitest';
import { rules } from '#chains/testing/rules';
import { declaredConstants } from './constants';

const SOURCE = `ctmc
const double mu2 = 3; // service rate [0.5..8]
const int K = 4;
const double p = 0.3;
const double lambda = K*(1-p);
const bool on = true;
module m x : bool; endmodule`;

test('every constant has a slider that holds its value, and follows those that it is made from', () => {
  expect(declaredConstants(rules(SOURCE, 'const double T;', { K: 10 }))).toMatchObject({
    mu2: { label: 'Service rate', symbol: 'μ_{2}', default: 3, slider: { min: 0.5, max: 8 } },
    K: { label: 'K', integer: true, default: 4, slider: { min: 1, max: 10 } },
    p: { slider: { min: 0, max: 1 } },
    lambda: { default: 7, slider: { min: 0.1, max: 10 } },
    on: { default: 1, min: 0, max: 1, integer: true },
    T: { slider: { log: true } },
  });
});

test('no value is rejected for a name that a broken text may declare', () => {
  expect(declaredConstants(rules(`${SOURCE} (`))).toBeNull();
  expect(declaredConstants(rules(SOURCE, 'const double T; P=? ['))).toBeNull();
  expect(Object.keys(declaredConstants(rules(SOURCE, 'P=? [')))).toHaveLength(5);
});
