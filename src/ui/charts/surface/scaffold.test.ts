import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInside, overlap } from '../geometry/frame';
import { boxOfNote } from '../geometry/notes';
import { FIRST_VIEW, projectionOf, turned } from './camera';
import { scaffoldOf } from './scaffold';

const AXES = [
  { label: 'x', range: [0, 1] },
  { label: 'y', range: [0, 1] },
  { label: 'z', range: [1.2, 2] },
];
const ROOMS = [
  { width: 940, height: 400, scale: 1 },
  { width: 370, height: 290, scale: 1 },
  { width: 1340, height: 600, scale: 1.85 },
];

test('from any side, the ticks of a surface are on the screen and none touches another', () => {
  const turn = fc.integer({ min: -40, max: 40 }).map((steps) => steps / 12);
  fc.assert(
    fc.property(turn, turn, fc.constantFrom(...ROOMS), (across, up, room) => {
      const { ticks } = scaffoldOf(AXES, projectionOf(turned(FIRST_VIEW, across, up / 3), room), room.scale);
      const boxes = ticks.flat().map((tick) => boxOfNote(tick, room.scale));
      for (const box of boxes) expect(boxes.filter((other) => overlap(box, other))).toHaveLength(1);
      expect(ticks.flat().every((tick) => isInside({ left: 0, top: 0, ...room }, tick))).toBe(true);
    }),
    { seed: 1 },
  );
});

test.each(ROOMS)('at first every axis has its title and three ticks, at $width × $height', (room) => {
  const { ticks, titles } = scaffoldOf(AXES, projectionOf(FIRST_VIEW, room), room.scale);
  expect(Math.min(...ticks.map((along) => along.length))).toBeGreaterThanOrEqual(3);
  expect(titles).toHaveLength(3);
});
