import { expect, test } from 'vitest';
import { calculated } from './arithmetic';

test.each([
  ['0.8^2', 0.64],
  ['0,8^2', 0.64],
  ['0.8²', 0.64],
  ['1 - 0.3 - 0.2', 0.5],
  ['60/(4 + 1)', 12],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2**-1', 0.5],
  ['3 × 1e-3', 0.003],
  ['1 − 10%', 0.9],
  ['sqrt(16)/2', 2],
  ['min(3,4)', 3],
  ['log(exp(2))', 2],
  ['1/3', 1 / 3],
  ['inf', 'inf'],
])('%s is %s', (typed, value) => expect(calculated(typed)).toBe(value));

test.each([
  '',
  '1 -',
  '2 3',
  '1 1/2',
  '(1, 2)',
  '1,200*2',
  '1/0 + 1',
  'sqrt(-1)',
  'sqrt(4, 9)',
  '2.5!',
  'constructor(1)',
  'x + 1',
  '('.repeat(5000),
])('slip %# is no number', (typed) => expect(calculated(typed)).toBeNull());
