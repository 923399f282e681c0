import { expect, test } from 'vitest';
import { beforeStepEnds, endStep } from '#diagram-kit/editor/undo-steps';
import { createHistory, MAX_UNDO_STEPS } from './history';

/** A history that starts at 0, after some steps of several changes each. */
function after(...steps) {
  const history = createHistory({ n: 0 });
  for (const step of steps) {
    endStep();
    for (const n of step) history.setState({ n });
  }
  return history;
}

const travel = (history, ...directions) => directions.map((direction) => history.travel(direction)?.n);

test('a drag is one step, and an undo can be redone', () => {
  const history = after([1, 2, 3], [4]);
  expect(travel(history, 'undo', 'undo', 'undo')).toEqual([3, 0, undefined]);
  expect(travel(history, 'redo', 'redo', 'redo')).toEqual([3, 4, undefined]);
});

test('an edit after an undo is a step of its own, and clears redo', () => {
  const history = after([1], [2]);
  history.travel('undo');
  history.setState({ n: 5 });
  expect(travel(history, 'redo', 'undo', 'undo')).toEqual([undefined, 1, 0]);
});

test('a step that ends where it began is no step', () => {
  expect(travel(after([1], [2, 1]), 'undo', 'undo')).toEqual([0, undefined]);
  expect(travel(after([1], [2, 1, 3]), 'undo', 'undo')).toEqual([1, 0]);
});

test('only the latest steps are kept', () => {
  const history = after(...Array.from({ length: MAX_UNDO_STEPS + 7 }, (_, i) => [i + 1]));
  while (history.travel('undo'));
  expect(history.getState().n).toBe(7);
});

test('a delayed change joins its own step before that is undone', () => {
  const history = after([1], [2]);
  const unsubscribe = beforeStepEnds(() => history.setState({ n: 3 }));
  const undone = travel(history, 'undo');
  unsubscribe();
  expect([...undone, ...travel(history, 'redo')]).toEqual([1, 3]);
});

test('the same parameters in another order are no change', () => {
  const history = createHistory({ a: 1, b: [{ c: 2, d: 3 }] });
  history.setState({ b: [{ d: 3, c: 2 }], a: 1 });
  expect(history.travel('undo')).toBeUndefined();
});
