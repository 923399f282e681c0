import { AMBIGUOUS, parseNumber } from '#text/parse-number';
import { termOf } from './working/calc';
import { constant } from './working/term';

const MAX_LENGTH = 200;
const TOKEN = /(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?%?|[a-z]+|\*\*|\S/gi;
const SPELLINGS: Record<string, string[]> = {
  '×': ['*'],
  '·': ['*'],
  '÷': ['/'],
  '−': ['-'],
  '**': ['^'],
  '²': ['^', '2'],
  '³': ['^', '3'],
  '√': ['sqrt'],
  log: ['ln'],
};

/** A typed number, or the result of typed arithmetic: `0.8^2`, `60/(4 + 1.5)`, `sqrt(2)`. Null if it is neither. */
export function calculated(typed: string): number | 'inf' | null {
  const plain = parseNumber(typed);
  if (plain !== null || typed.length > MAX_LENGTH) return plain;
  // Between the arguments of min or max, a comma is no decimal mark.
  const text = /min|max/i.test(typed) ? typed.replaceAll(',', ' , ') : typed;
  const words = (text.toLowerCase().match(TOKEN) ?? []).flatMap((word) =>
    Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : word,
  );
  if (words.some((word) => AMBIGUOUS.test(word))) return null;
  const tokens = words.map((word) => {
    const value = parseNumber(word);
    return typeof value === 'number' ? constant(value) : word;
  });
  try {
    const { value } = termOf(tokens);
    // 0.8^2 is 0.6400000000000001 in doubles.
    return Number.isFinite(value) ? Number(value.toPrecision(15)) + 0 : null;
  } catch {
    return null;
  }
}
