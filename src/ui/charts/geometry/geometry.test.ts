import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linspace } from '#math/grid';
import { between, lengthOf, nearestOn, runsOf, segmentsOf } from './curves';
import { frameOf, isInside, overlap } from './frame';
import { bandsOf, boxOfNote, notesOf } from './notes';
import { withRanges } from './ranges';

const ROOM = { width: 900, height: 400, scale: 1 };
const xs = linspace(0, 1, 60);
const chart = (series, more) => withRanges({ kind: 'chart', x: { label: 'x' }, y: { label: 'y' }, series, ...more });
const curve = (name, f) => ({ name, x: xs, y: xs.map(f) });

test('an axis without a range gets one that holds every point, on a linear or a log scale', () => {
  const values = fc.array(fc.double({ min: 1e-9, max: 1e9, noNaN: true }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(values, fc.boolean(), fc.constantFrom('line', 'bars', 'points'), (y, log, style) => {
      const panel = chart([{ name: 'a', style, x: [...y.keys()], y }], { y: { label: 'y', log } });
      const frame = frameOf(panel, ROOM);
      for (const [i, value] of y.entries()) {
        expect(isInside(frame, frame.at(i, value))).toBe(true);
        expect(frame.valuesAt(frame.at(i, value)).x).toBeCloseTo(i, 9);
      }
    }),
    { seed: 1 },
  );
});

test('a line breaks at a gap, turns at a step, and is cut at the edge of the view', () => {
  const series = { name: 'a', x: [0, 1, 2, 3, 4], y: [0, 1, null, 0, 1e9] };
  const frame = frameOf(chart([series], { y: { label: 'y', range: [0, 2] } }), ROOM);
  expect(runsOf(series, frame).map((run) => run.length)).toEqual([2, 2]);
  expect(runsOf({ ...series, style: 'steps' }, frame)[0][1]).toEqual(frame.at(1, 0));
  const segments = segmentsOf(series, frame);
  expect(segments.flat().every((end) => isInside(frame, end))).toBe(true);
  expect(frame.valuesAt(nearestOn(segments, { x: 2000, y: -50 })).y).toBeCloseTo(2, 5);
});

test.each([1.04, 1.06, 1.08])('a level rule does not strike through a label that has no free place (top %d)', (top) => {
  const rules = [
    { axis: 'y', at: 1, label: '' },
    { axis: 'x', at: 0.33, label: 'a label too long for either side of it' },
  ];
  const panel = chart([curve('a', (x) => x)], { rules, y: { label: 'y', range: [0, top] } });
  const frame = frameOf(panel, { width: 330, height: 260, scale: 1 });
  expect(Math.abs(notesOf(panel, frame)[1].y - frame.at(0, 1).y)).toBeGreaterThan(6);
});

test('an unstable range is shaded only as far as it is in view', () => {
  const panel = chart([curve('a', (x) => x)], { x: { label: 'x', log: true, range: [0.01, 1] } });
  const frame = frameOf(panel, ROOM);
  const unstable = [
    [0, 0.1],
    [2, Infinity],
  ];
  expect(bandsOf({ ...panel, unstable }, frame)).toMatchObject([
    { left: frame.left, width: expect.closeTo(frame.width / 2) },
  ]);
});

test('a fan of curves is labelled in full, and curves that coincide, or stand alone, are not', () => {
  const named = (panel) => notesOf(panel, frameOf(panel, ROOM)).map(({ text }) => text);
  expect(named(chart([1, 2, 3, 4].map((c) => curve(`c = ${c}`, (x) => c * x))))).toEqual([
    'c = 1',
    'c = 2',
    'c = 3',
    'c = 4',
  ]);
  expect(named(chart([curve('Exact', (x) => x), curve('Close', (x) => 1.001 * x)]))).toEqual([]);
  expect(named(chart([curve('Alone', (x) => x)]))).toEqual([]);
});

test("a curve's label lies in the chart, clear of all curves and labels, and nearest to its own", () => {
  const shape = fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -20, max: 20 })));
  let labelled = 0;
  fc.assert(
    fc.property(
      fc.array(shape, { minLength: 2, maxLength: 6 }),
      fc.integer({ min: 340, max: 1400 }),
      (shapes, width) => {
        const panel = chart(shapes.map(([a, b, c], i) => curve(`curve ${i}`, (x) => a + b * x + c * Math.sin(4 * x))));
        const frame = frameOf(panel, { ...ROOM, width });
        const lines = panel.series.map((series) => segmentsOf(series, frame));
        const points = lines.flat().flatMap((segment) => [0, 0.25, 0.5, 0.75].map((share) => between(segment, share)));
        const notes = notesOf(panel, frame);
        for (const note of notes) {
          labelled++;
          const box = boxOfNote(note, 1);
          expect(
            isInside(frame, { x: box.left, y: box.top }) &&
              isInside(frame, { x: box.left + box.width, y: box.top + box.height }),
          ).toBe(true);
          expect(points.some((point) => isInside(box, point, -1))).toBe(false);
          expect(notes.filter((other) => overlap(box, boxOfNote(other, 1)))).toEqual([note]);
          const gapTo = ({ x, y }) =>
            Math.hypot(
              Math.max(Math.abs(x - note.x) - box.width / 2, 0),
              Math.max(Math.abs(y - note.y) - box.height / 2, 0),
            );
          const gaps = lines.map((line) =>
            Math.min(
              ...line.flatMap((segment) =>
                linspace(0, 1, Math.ceil(lengthOf(segment)) + 2).map((share) => gapTo(between(segment, share))),
              ),
            ),
          );
          expect(`curve ${gaps.indexOf(Math.min(...gaps))}`).toBe(note.text);
        }
      },
    ),
    { seed: 2, numRuns: 40 },
  );
  expect(labelled).toBeGreaterThan(80);
});
