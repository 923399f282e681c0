import { expect, test } from 'vitest';
import { probability, rate } from '#framework';
import { readQuantity } from '#scenario/quantity-text';
import { pasteBlock } from '../editor/bindings';
import { afterTyping } from './typed-quantity';

const fraction = probability({ label: 'It', default: 0 });
const perTime = rate({ label: 'It', default: 1, slider: { min: 0, max: 1 } });

/** The field after each of these texts has stood in it. */
function after(rule, start, texts) {
  return texts.reduce(
    (last, text) => afterTyping(last, text, last?.value ?? start, (unit) => readQuantity(rule, text, 'It', unit)),
    undefined,
  );
}
const keyByKey = (text) => [...text].map((_, i) => text.slice(0, i + 1));

test.each([
  [fraction, '15', { value: 0.3 }],
  [fraction, '15%', { value: 0.15 }],
  [perTime, '20 calls', { value: 0.3 }],
  [perTime, '20 calls/hour', { value: 20, unit: 'h' }],
  [perTime, '20 documents a minute', { value: 20, unit: 'min' }],
  [perTime, '20/hx', { value: 0.3 }],
])('no valid start of a text outlasts it %#', (rule, text, left) => {
  expect(after(rule, { value: 0.3 }, keyByKey(text)).value).toEqual(left);
});

test('a bad text that replaces a good one leaves the good one in use', () => {
  expect(after(fraction, { value: 0.3 }, ['0.5', ...keyByKey('15')]).value).toEqual({ value: 0.5 });
});

test('a block of quantities pastes into a table, in the scenario’s unit or else in its own first', () => {
  const rule = { ...perTime, dimension: 'time' };
  const rows = [{ bindings: [0, 1].map((i) => ({ kind: 'number', path: `times.${i}`, name: 'It', rule })) }];
  const pasted = (text, unit) => pasteBlock(text, [0, 0], rows, { times: [1, 1] }, undefined, unit);
  expect(pasted('50 ms 2 s', 's')).toMatchObject({ params: { times: [0.05, 2] }, unit: 's' });
  expect(pasted('50 ms\t2 s')).toMatchObject({ params: { times: [50, 2000] }, unit: 'ms' });
  expect(pasted('50 ms', 's')).toBeUndefined();
});
