import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { routingOfVisits } from '../parameters/routing';
import { station } from '../testing/networks';
import { GATE } from './geometry';
import { flowOf, graphOf, SINK, SOURCE } from './graph';
import { LEAST_SCALE, layoutOf } from './layout';
import { NetworkDiagram } from './NetworkDiagram';

const filled = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const SHAPES = {
  ring: (M) => ({ routing: routingOfVisits(filled(M, () => 1)) }),
  star: (M) => ({ routing: routingOfVisits(filled(M, (i) => (i === 0 ? M : 1))) }),
  dense: (M) => ({ arrivals: filled(M, () => 1), routing: filled(M, () => filled(M, () => 0.5 / M)) }),
};

test.each(Object.keys(SHAPES))('a %s is legible and free of overlaps at any size, in any room', (shape) => {
  for (const M of [1, 4, 8, 50]) {
    for (const room of [
      { width: 340, height: 330 },
      { width: 900, height: 420 },
      { width: 970, height: 200 },
    ]) {
      const layout = layoutOf(graphOf([SHAPES[shape](M)]), room);
      expect(layout.scale).toBeGreaterThanOrEqual(LEAST_SCALE);
      if (!layout.scrolls) expect(layout.height * layout.scale).toBeLessThanOrEqual(room.height);
      expect(layout.width * layout.scale).toBeLessThanOrEqual(room.width + 1e-9);
      expect(layout.paths.flatMap(({ points }) => points.flat()).every(Number.isFinite)).toBe(true);
      const boxes = [...layout.centres].map(([node, [x, y]]) => ({ x, y, ...(node < 0 ? GATE : layout.station) }));
      const overlap = (a, b) =>
        2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
    }
  }
});

test('flows follow the routing', () => {
  const routes = [{ arrivals: [3], routing: [[0.25]] }];
  const links = [
    { from: SOURCE, to: 0 },
    { from: 0, to: 0 },
    { from: 0, to: SINK },
  ];
  expect(links.map((link) => flowOf(routes, [[4]], link))).toEqual([3, 1, 3]);
});

test('names stay text, and an overloaded station is marked', () => {
  const params = { stations: [station('ps', 1, '<b>x</b>'), station('ps', 1, '=1+1')], classes: [{ name: '' }] };
  const markup = renderToStaticMarkup(
    <NetworkDiagram params={params} routes={[SHAPES.dense(2)]} measures={{ offeredLoad: [0.5, 1.2] }} />,
  );
  expect(markup).toContain('&lt;b&gt;x&lt;/b&gt;');
  expect(markup).toContain('Overloaded: =1+1');
  expect(markup).not.toMatch(/<b>|NaN|undefined/);
});
