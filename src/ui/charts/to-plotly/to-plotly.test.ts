import { expect, test } from 'vitest';
import { withPins, withTones } from '#scenario/overlay/pinned';
import { toPlotly } from '.';

const palette = {
  ink: 'rgb(0, 0, 0)',
  rule: 'rgb(9, 9, 9)',
  surface: 'rgb(255, 255, 255)',
  warning: 'rgb(99, 0, 0)',
  tones: Array(6).fill('rgb(1, 2, 3)'),
};
const drawn = (panel, standalone) =>
  toPlotly(panel, 'chart', { palette, width: 900, height: 400, scale: 1, standalone });
const axes = { kind: 'chart', x: { id: 'x', label: 'x' }, y: { id: 'y', label: 'y' } };

test('no category is a key that every object has, and none is markup', () => {
  const names = ['constructor', '__proto__', 'toString', '<b>', 'CPU'];
  const { data, layout } = drawn({ ...axes, series: [{ name: 'a', style: 'bars', x: names, y: [1, 2, 3, 4, 5] }] });
  expect(data[0].x).toEqual(['&#99;onstructor', '&#95;_proto__', '&#116;oString', '&lt;b&gt;', 'CPU']);
  expect(layout.xaxis.categoryarray).toEqual(data[0].x);
});

test('a time of day is read as a clock time', () => {
  const series = [{ name: 'a', x: [9.25, 9 + 1 / 3, 24.5], y: [1, 2, 3] }];
  const [trace] = drawn({ ...axes, x: { ...axes.x, clock: true }, series }).data;
  expect(trace.customdata).toEqual(['09:15', '09:20', '00:30']);
  expect(trace.hovertemplate).toContain('%{customdata}');
});

test("each of a pin's classes has a marker of its own", () => {
  const bars = (size) => ({
    panels: [
      {
        ...axes,
        series: [0, 1, 2].map((group) => ({ name: `${group}`, style: 'bars', group, x: ['CPU'], y: [size + group] })),
      },
    ],
  });
  const [panel] = withPins(withTones(bars(1)), [{ name: 'Pin', picture: bars(9) }]).panels;
  expect(
    new Set(
      drawn(panel)
        .data.slice(3)
        .map(({ marker }) => marker.symbol),
    ).size,
  ).toBe(3);
});

test('a picture that leaves the page carries all that the page draws over it', () => {
  const panel = {
    ...axes,
    series: [1, 2].map((slope) => ({ name: `<${slope}>`, x: [0, 2], y: [0, 2 * slope] })),
    marks: [{ x: 1, y: 1, current: true, label: 'here' }],
    rules: [{ axis: 'y', at: 3, label: 'target' }],
    unstable: [[1.8, 9]],
  };
  const { data, layout } = drawn(panel, true);
  expect(data.at(-1)).toMatchObject({ x: [1], y: [1] });
  expect(layout.shapes).toMatchObject([{ x0: expect.closeTo(0.9), x1: 1 }, { type: 'line' }]);
  expect(layout.annotations.map(({ text }) => text)).toEqual(['unstable', 'target', 'here', '&lt;1&gt;', '&lt;2&gt;']);
  expect(drawn(panel, false).data).toHaveLength(2);
});

test('a line that others cover shows on both sides of each', () => {
  const line = (x, slope = 1, more = {}) => ({ name: 'a', x, y: x.map((at) => slope * at), ...more });
  const widths = (...series) => drawn({ ...axes, series }).data.map((trace) => trace.line.width);
  const [lowest, apart, middle, top] = widths(line([0, 1, 2]), line([0, 2], 1.1), line([0.5, 3]), line([0, 2]));
  expect([lowest - middle, middle - top, apart - top]).toEqual([4, 4, 0]);
  // Lines that only touch or cross are not tied, and nor is a pin.
  for (const other of [line([2, 3]), { ...line([0, 1, 2]), y: [0, 5, 2] }, line([0, 2], 1, { pinned: true })]) {
    expect(widths(line([0, 2]), other)[0]).toBe(top);
  }
});
