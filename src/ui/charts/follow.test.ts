import { expect, test } from 'vitest';
import { including, linspace } from '#math/grid';
import { follow } from './follow';

const [COARSE, FINE] = [12, 90];

function picture(count, now, slope = 1, top = 4) {
  const x = including(linspace(0, 1, count), now);
  return {
    kind: 'chart',
    x: { label: 'x', range: [0, 1] },
    y: { label: 'y', range: [0, top] },
    series: [{ name: 'a', x, y: x.map((at) => slope * at) }],
    marks: [{ x: now, y: slope * now, current: true }],
  };
}

const fine = picture(FINE, 0.5);
const atRest = follow(follow(undefined, picture(COARSE, 0.5), true), fine, false);

test('where only the operating point moves, neither the draft nor the fine picture is drawn', () => {
  const dragged = follow(atRest, picture(COARSE, 0.61), true);
  expect([dragged.held === fine, dragged.sketching]).toEqual([true, false]);
  const rested = follow(dragged, picture(FINE, 0.61), false);
  expect(rested.held).toBe(fine);
  expect(follow(rested, picture(COARSE, 0.7), true).sketching).toBe(false);
});

test('a curve that moves is sketched during the drag, and drawn at its end', () => {
  const dragged = follow(atRest, picture(COARSE, 0.5, 1.0001), true);
  expect([dragged.held === fine, dragged.sketching]).toEqual([true, true]);
  const last = picture(FINE, 0.5, 1.0001);
  expect(follow(dragged, last, false)).toMatchObject({ held: last, sketching: false });
});

test('a draft on other axes is drawn at once', () => {
  const taller = picture(COARSE, 0.5, 5, 6);
  expect(follow(atRest, taller, true)).toMatchObject({ held: taller, sketching: false });
});

test('a short line to the operating point moves with it', () => {
  const pointing = (now) => ({ ...picture(FINE, now), series: [{ name: 'a', x: [0, now], y: [0, 1] }] });
  expect(follow(follow(undefined, pointing(0.3), false), pointing(0.4), false).held.series[0].x).toEqual([0, 0.4]);
});
