import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawFigure, openingParams } from '#scenario/draw';
import { modelNamed, shippedParams } from '#scenario/testing/models';
import { beyondRim, cornersOf, distance, overlap } from '../../shapes';
import { cellsOf, geometryOf } from '.';
import { LABEL_HEIGHT, labelWidth } from './lettering';

const inside = (box, [x, y]) => overlap(box, { x, y, width: 0, height: 0 });

/** What a reader could mistake, in words. */
function faultsOf(chain) {
  const { states, routes, bounds } = geometryOf(chain);
  const faults = [];
  const labels = routes.flatMap(({ label }, i) =>
    label ? [{ i, x: label[0], y: label[1], width: labelWidth(chain.transitions[i].label), height: LABEL_HEIGHT }] : [],
  );
  const boxes = [...states, ...labels];
  for (const [k, box] of boxes.entries()) {
    if (boxes.slice(0, k).some((other) => overlap(box, other))) faults.push(`box ${k} overlaps another`);
    if (!cornersOf(box).every((corner) => inside(bounds, corner))) faults.push(`box ${k} is cut off`);
  }
  for (const [i, { points }] of routes.entries()) {
    const { from, to } = chain.transitions[i];
    const gaps = [beyondRim(states[from], points[0]), beyondRim(states[to], points.at(-1))];
    if (!gaps.every((gap) => gap > 0 && gap < 3)) faults.push(`arrow ${i} misses its states`);
    if (states.some((state) => points.some((at) => beyondRim(state, at) < 0))) faults.push(`arrow ${i} hits a state`);
    if (!points.every((point) => inside(bounds, point))) faults.push(`arrow ${i} is cut off`);
    for (const label of labels) {
      if (label.i !== i && points.some((at) => inside(label, at))) faults.push(`arrow ${i} touches label ${label.i}`);
      if (label.i !== i) continue;
      if (!points.some((at) => distance(at, [label.x, label.y]) < 1)) faults.push(`label ${i} is off its arrow`);
      if (inside(label, points.at(-1))) faults.push(`label ${i} hides its arrow's head`);
    }
  }
  return faults;
}

const unlabelled = (chain) => chain.transitions.filter(({ label }, i) => label && !geometryOf(chain).routes[i].label);

function chains({ most, arrowsEach, placed }) {
  const cell = fc.record({ x: fc.nat(5), y: fc.nat(3) });
  const name = fc.constantFrom('0', '12', '2,0,1', 'Idle', 'Waiting for the second repairman');
  const label = fc.constantFrom(undefined, 'λ', '0.25', '3μ+2θ', '1.25e-7');
  return fc
    .noBias(fc.uniqueArray(cell, { minLength: 1, maxLength: most, size: 'max', selector: ({ x, y }) => `${x} ${y}` }))
    .chain((cells) => {
      const state = fc.nat(cells.length - 1);
      const arrows = { maxLength: arrowsEach * cells.length, size: 'max', selector: ({ from, to }) => `${from} ${to}` };
      return fc.noBias(
        fc.record({
          states: name.map((text) => cells.map((at) => ({ label: text, probability: 0.1, ...(placed && at) }))),
          transitions: fc.uniqueArray(fc.record({ from: state, to: state, label }), arrows),
        }),
      );
    });
}

test.each([
  ['on a grid', { most: 20, arrowsEach: 2, placed: true }],
  ['that need arranging', { most: 14, arrowsEach: 3, placed: false }],
])('in chains %s, a label lies on its own arrow alone, and nothing runs into a state', (_kind, shape) => {
  const sample = fc.sample(chains(shape), { seed: 1, numRuns: 25 });
  expect(sample.flatMap(faultsOf)).toEqual([]);
});

test('every label of a small chain has a place, even with all its arrows and loops', () => {
  for (const count of [1, 2, 3, 4, 5]) {
    const states = Array.from({ length: count }, (_, i) => ({ label: String(i), probability: 0.2 }));
    const transitions = states.flatMap((_, from) => states.map((_, to) => ({ from, to, label: '0.125' })));
    expect(faultsOf({ states, transitions })).toEqual([]);
    expect(unlabelled({ states, transitions })).toEqual([]);
  }
});

test.each([
  ['closed-network', 'fig3'],
  ['closed-network', 'states'],
  ['markov-queue', 'chain'],
  ['two-phase', 'fig2'],
])('%s draws %s with every label in its place', (id, figure) => {
  const model = modelNamed(id);
  const panels = shippedParams(model).flatMap(
    (params) => drawFigure(model, figure, openingParams(model, figure, params), { coarse: true }).picture?.panels ?? [],
  );
  expect(panels.length).toBeGreaterThan(0);
  for (const panel of panels.filter(({ kind }) => kind === 'chain')) {
    expect(faultsOf(panel)).toEqual([]);
    expect(unlabelled(panel)).toEqual([]);
  }
});

test('arrows that jump over states leave room for the labels between them, without spreading the line', () => {
  const states = [0, 1, 2, 3, 4, 5, 6].map((x) => ({ label: String(x), x, y: 0, probability: 0.1 }));
  const down = [1, 2, 3, 4, 5, 6].map((from) => ({ from, to: from - 1, label: '1' }));
  const jumps = [0, 1, 2, 3].map((from) => ({ from, to: from + 3, label: '0.2' }));
  const chain = { states, transitions: [...down, ...jumps] };
  expect([...faultsOf(chain), ...unlabelled(chain)]).toEqual([]);
  expect(geometryOf(chain).step[0]).toBe(geometryOf({ states, transitions: down }).step[0]);
});

test('a line of states is arranged in a line, and the picture stands still as its rates change', () => {
  const line = (label) => ({
    states: [0, 1, 2, 3, 4].map((i) => ({ label: String(i), probability: null })),
    transitions: [0, 1, 2, 3].map((from) => ({ from, to: from + 1, label })),
  });
  expect(cellsOf(line('1'))).toEqual([0, 1, 2, 3, 4].map((x) => [x, 0]));
  expect(geometryOf(line('0.512'))).toBe(geometryOf(line('2')));
});
