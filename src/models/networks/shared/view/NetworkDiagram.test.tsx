import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { presets as closed } from '../../closed-network/presets';
import { presets as mixed } from '../../mixed-network/presets';
import { presets as open } from '../../open-network/presets';
import { routingOfVisits } from '../parameters/routing';
import { solve } from '../solver';
import { station } from '../testing/networks';
import { factsOf, noteLinesOf } from './facts';
import { GATE } from './geometry';
import { flowOf, graphOf, SINK, SOURCE, shapesOf } from './graph';
import { layoutOf, MIN_SCALE } from './layout';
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
      { width: 320, height: 160 },
      { width: 340, height: 330 },
      { width: 900, height: 420 },
      { width: 970, height: 200 },
    ]) {
      const layout = layoutOf(graphOf([SHAPES[shape](M)]), room);
      expect(layout.scale).toBeGreaterThanOrEqual(MIN_SCALE);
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

const drawn = (params, measures = {}) => renderToStaticMarkup(<NetworkDiagram params={params} measures={measures} />);
const named = (presets, label) => presets.find((preset) => preset.label === label).params;
const measured = (params, ...ids) => Object.fromEntries(ids.map((id) => [id, solve(params)[id]()]));
const tandem = (stations) => ({
  stations,
  classes: [
    {
      name: '',
      arrivals: [1, 0],
      serviceTimes: [0.5, 1.2],
      routing: [
        [0, 1],
        [0, 0],
      ],
    },
  ],
});

test('every preset fits beside the sliders, over two lines of legend', () => {
  for (const { label, params } of [...open, ...closed, ...mixed]) {
    const layout = layoutOf(graphOf(shapesOf(params)), { width: 320, height: 160 }, 36, noteLinesOf(params));
    expect(layout.scrolls, label).toBe(false);
  }
});

test('names stay text, and an overloaded station is marked', () => {
  const params = tandem([station('ps', 1, '<b>x</b>'), station('ps', 1, '=1+1')]);
  const markup = drawn(params, measured(params, 'offeredLoad'));
  expect(markup).toContain('&lt;b&gt;x&lt;/b&gt;');
  expect(markup).toContain('Overloaded: =1+1');
  expect(markup).not.toMatch(/<b>|NaN|undefined/);
});

test('a station that turns jobs away is not overloaded, whatever it is offered', () => {
  const params = tandem([station('fcfs', 1, 'A'), { ...station('fcfs', 1, 'B'), capacity: 3 }]);
  expect(factsOf(params, { offeredLoad: [0.5, 1.2] })[1]).toMatchObject({ alarm: undefined, load: undefined });
});

test('a mixed network has a way in and out whichever class comes first, and only its open class takes them', () => {
  const { params } = mixed[0];
  const graph = graphOf(shapesOf({ ...params, classes: params.classes.toReversed() }));
  expect(graph.links.filter(({ from, to }) => from === SOURCE || to === SINK)).toEqual([
    { from: SOURCE, to: 1 },
    { from: 1, to: SINK },
  ]);
  expect(drawn(params)).toContain('Routing fitted to visit ratios');
});

test('lost and blocked jobs are shown, and nothing derived is without measures', () => {
  const params = named(open, 'Production line with blocking');
  expect(drawn(params, measured(params, 'lossRate', 'blockedJobs'))).toMatch(/\d lost.*\d blocked/);
  expect(drawn(params)).not.toMatch(/%|\d lost|blocked|Bottleneck|Overloaded|Flow/);
});

test('a flow-equivalent answer is labelled approximate', () => {
  const params = named(closed, 'Too little memory');
  expect(drawn(params, measured(params, 'stationUtilization'))).toContain('Values are approximate');
});
