import { expect, test } from 'vitest';
import { texPieces } from './tex-pieces';

const formulasIn = (text) => texPieces(text).flatMap(({ text: piece, tex }) => (tex ? `${tex} ${piece}` : []));

test('TeX stands between dollars or brackets', () => {
  expect(formulasIn('Find $L_q$, \\(\\rho\\) and $$W = L/\\lambda$$ or \\[x\\].')).toEqual([
    'inline L_q',
    'inline \\rho',
    'display W = L/\\lambda',
    'display x',
  ]);
  expect(formulasIn('At $20 an hour, find $c$.')).toEqual(['inline c']);
});

test.each([
  'A crew costs $20 an hour and a truck $50.',
  'From $20-$50',
  '20$/h or 50$/h',
  '$5/$6',
  'US$ 4 or US$ 5',
  '$',
  '$$',
])('prices stay as they are typed: %s', (text) =>
  expect(texPieces(text)).toEqual([{ text, from: 0, to: text.length }]),
);

test('an escaped dollar is a dollar', () => expect(texPieces('\\$x\\$')[0].text).toBe('$x$'));
