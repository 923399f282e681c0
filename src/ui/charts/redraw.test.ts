import { expect, test } from 'vitest';
import { including, linspace } from '#math/grid';
import { nextCurves } from './redraw';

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
const atRest = nextCurves(nextCurves(undefined, picture(COARSE, 0.5), true), fine, false);

test('where only the operating point moves, neither the draft nor the fine picture is drawn', () => {
  const dragged = nextCurves(atRest, picture(COARSE, 0.61), true);
  expect(dragged.plotted).toBe(fine);
  const rested = nextCurves(dragged, picture(FINE, 0.61), false);
  expect(rested.plotted).toBe(fine);
  expect(nextCurves(rested, picture(COARSE, 0.7), true).plotted).toBe(fine);
});

test('a curve that moves is drawn coarsely during the drag, and finely at its end', () => {
  const draft = picture(COARSE, 0.5, 1.0001);
  const dragged = nextCurves(atRest, draft, true);
  expect(dragged.plotted).toBe(draft);
  const last = picture(FINE, 0.5, 1.0001);
  expect(nextCurves(dragged, last, false).plotted).toBe(last);
});

test('a draft on other axes is drawn at once', () => {
  const taller = picture(COARSE, 0.5, 5, 6);
  expect(nextCurves(atRest, taller, true).plotted).toBe(taller);
});

test('a short line to the operating point moves with it', () => {
  const pointing = (now) => ({ ...picture(FINE, now), series: [{ name: 'a', x: [0, now], y: [0, 1] }] });
  expect(nextCurves(nextCurves(undefined, pointing(0.3), false), pointing(0.4), false).plotted.series[0].x).toEqual([
    0, 0.4,
  ]);
});
