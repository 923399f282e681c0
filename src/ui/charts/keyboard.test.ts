import { expect, test } from 'vitest';
import { ARROWS, movedCursor, readingAt } from './cursor';
import { panned, zoomedBy, zoomOfRelayout } from './flat/zoom';

const axes = { x: { label: 'x', range: [0, 4] }, y: { label: 'y', range: [1, 100], log: true } };
const near = (...values) => values.map((value) => expect.closeTo(value, 9));

function after(panel, ...keys) {
  const cursor = keys.reduce(
    (from, key) => movedCursor(panel, from, ARROWS[`Arrow${key}`], (_, y) => y <= 100),
    undefined,
  );
  return readingAt(panel, cursor).text;
}

test('the cursor starts at the operating point, skips what is not shown, and changes curves', () => {
  const series = [
    { name: 'A', x: [0, 1, 2, 3, 4], y: [1, 2, null, 4, 500] },
    { name: 'B', x: [0, 2.9], y: [7, 8] },
  ];
  const panel = { kind: 'chart', ...axes, series, marks: [{ x: 1, y: 2, current: true }] };
  expect(after(panel, 'Right')).toBe('A, 1: 2');
  expect(after(panel, 'Right', 'Right', 'Right')).toBe('A, 3: 4');
  expect(after(panel, 'Right', 'Right', 'Down')).toBe('B, 2.9: 8');
  const zs = [
    [1, 2],
    [3, null],
  ];
  const field = { kind: 'field', ...axes, xs: [0, 4], ys: [1, 10], zs };
  expect(after(field, 'Up', 'Up', 'Up')).toBe('0, 10: 3');
  expect(after(field, 'Up', 'Up', 'Right')).toBe('4, 10: none');
});

test('a zoom closes in on its point, pans within the whole, and ends when it is undone', () => {
  const zoom = zoomedBy(axes, {}, 2, { x: 4, y: 10 });
  expect(zoom).toEqual({ x: near(2, 4), y: near(10 ** 0.5, 10 ** 1.5) });
  expect(panned(axes, zoom, { x: 1, y: 0 }).x).toEqual(near(2, 4));
  expect(panned(axes, zoom, { x: -1, y: 0 }).x).toEqual(near(1.7, 3.7));
  expect(zoomedBy(axes, zoom, 1 / 2)).toEqual({});
  expect(zoomOfRelayout(axes, { 'yaxis.range[0]': 0, 'yaxis.range[1]': 1 })).toEqual({ y: [1, 10] });
});
