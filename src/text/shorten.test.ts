import { expect, test } from 'vitest';
import { quoted, shortened } from './shorten';

test('a quotation keeps its first forty characters', () => {
  expect(quoted('a'.repeat(40))).toBe(`“${'a'.repeat(40)}”`);
  expect(quoted('a'.repeat(41))).toBe(`“${'a'.repeat(40)}…”`);
});

test('a name is cut between its letters, and only if it is too long', () => {
  expect(shortened('Urgent', 6)).toBe('Urgent');
  expect(shortened('Routine', 6)).toBe('Routi…');
  expect(shortened('A🚑🚑🚑', 3)).toBe('A🚑…');
});
