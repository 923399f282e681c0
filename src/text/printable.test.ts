import { expect, test } from 'vitest';
import { printable } from './printable';

test('no text of a panel can break an SVG file', () => {
  const series = { name: 'a\u0000b\u001bc\ud800 😀\uffff', x: ['\u0008'], y: [null, Infinity] };
  expect(printable({ series: [series] })).toEqual({ series: [{ name: 'a b c  😀 ', x: [' '], y: [null, Infinity] }] });
});
