import { expect, test } from 'vitest';
import { drawFigure } from '../draw';
import { openLink } from '../link/link';
import { namedPins } from '../pins';
import { baseParams } from '../scenario';
import { modelNamed } from '../testing/models';
import { withPins, withTones } from './pinned';

function pinnedOver(id, figure, query, index = 0) {
  const model = modelNamed(id);
  const { params, pins } = openLink(model, `#/${id}?pin.0=A&${query}`).scenario;
  const [now, pinned] = [params, pins[0].params].map((at) => drawFigure(model, figure, at).picture);
  const { panels, note } = withPins(withTones(now), [{ name: 'A', picture: pinned }]);
  const panel = panels[index];
  return { now, panel, names: panel.series.filter((series) => series.pinned).map(({ name }) => name), note };
}

test('a pinned scenario stays in view when the present one is smaller', () => {
  const { now, panel } = pinnedOver('closed-network', 'stations', 'pin.0.classes.0.population=80', 1);
  const kept = panel.series.find(({ name }) => name === 'A: Editors');
  expect(kept).toMatchObject({ style: 'points', group: panel.series[0].group });
  expect(Math.max(...kept.y)).toBeGreaterThan(now.panels[1].y.range[1]);
  expect(Math.max(...kept.y)).toBeLessThanOrEqual(panel.y.range[1]);
});

test('one server can be compared with ten', () => {
  const { names, note } = pinnedOver('markov-queue', 'load', 'servers=10&lambda=9');
  expect([names, note]).toEqual([['A: Time in system', 'A: Time in queue'], undefined]);
});

test('a pin that cannot be drawn is named, with the reason', () => {
  expect(pinnedOver('markov-queue', 'load', 'servers=inf').note).toMatch(/“A” .* a different axis/);
  expect(pinnedOver('markov-queue', 'distribution', 'pin.0.lambda=2').note).toMatch(/“A” has no answer/);
});

test('an approximate pin stays labelled on an exact chart', () => {
  const { names } = pinnedOver('general-queue', 'load', 'pin.0.arrivalScv=2.5');
  expect(names.map((name) => name.endsWith('(approximate)'))).toEqual([true, true, true, true]);
});

test('a pin that differs only along the axis adds its point, and no second curve', () => {
  const { names, panel } = pinnedOver('markov-queue', 'load', 'lambda=0.613&pin.0.lambda=0.837');
  expect(names).toEqual([]);
  expect(panel.marks.at(-1)).toMatchObject({ x: 0.837, label: 'A' });
});

test('a pin has a point on a surface, which it shares with a pin in the same place', () => {
  const model = modelNamed('time-warp');
  const drawn = (q1) => drawFigure(model, 'fig4', { ...baseParams(model, 'fig4'), q1 }, { coarse: true }).picture;
  const pins = ['A', 'B'].map((name) => ({ name, picture: drawn(1) }));
  const { panels, note } = withPins(drawn(0.25), pins);
  expect([panels[0].pins, note]).toEqual([[{ ...drawn(1).panels[0].current, label: 'A, B' }], undefined]);
});

test('a blank or repeated name gives way to a free one', () => {
  const pins = ['', 'Pin A', 'Mine', 'Mine', ' '].map((name) => ({ name }));
  expect(namedPins(pins).map(({ name }) => name)).toEqual(['Pin B', 'Pin A', 'Mine', 'Pin C', 'Pin D']);
});
