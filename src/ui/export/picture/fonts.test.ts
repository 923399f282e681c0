import { expect, test } from 'vitest';
import { covers } from './fonts';

test('a font is embedded only for a text that has its characters', () => {
  expect(covers('U+370-377, U+3A3-3FF', 'Load ρ')).toBe(true);
  expect(covers('U+370-377, U+3A3-3FF', 'Load')).toBe(false);
  expect(covers('U+??, U+131', 'Load')).toBe(true);
  expect(covers('U+??, U+131', 'ρ')).toBe(false);
  expect(covers('', '')).toBe(false);
});
