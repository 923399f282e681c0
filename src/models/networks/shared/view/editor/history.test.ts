import { expect, test } from 'vitest';
import { History } from './history';

const at = (traffic, model = 'open-network') => ({ model, params: { traffic } });

function after(...steps) {
  const history = new History();
  for (const step of steps) {
    history.endStep();
    for (const shown of step) history.see(shown, 's');
  }
  return history;
}

test('a drag is one step, and a new edit ends what could be redone', () => {
  const history = after([at(1)], [at(2), at(3)], [at(4)]);
  expect([history.undo(), history.undo(), history.undo(), history.redo()]).toEqual([at(3), at(1), undefined, at(3)]);
  history.see(at(3), 's');
  expect(history.canRedo).toBe(true);
  history.see(at(5), 's');
  expect([history.redo(), history.undo()]).toEqual([undefined, at(3)]);
});

test('undo leads back into the model that the network came from', () => {
  const history = after([at(1)]);
  history.become(at(2, 'mixed-network'));
  history.see(at(2, 'mixed-network'), 's');
  expect(history.undo()).toEqual(at(1));
  history.see(at(1), 's');
  expect(history.redo()).toEqual(at(2, 'mixed-network'));
});

test('another unit of time, or another page, starts afresh', () => {
  const converted = after([at(1)], [at(2)]);
  converted.see(at(120), 'min');
  expect(converted.canUndo).toBe(false);
  expect(after([at(1)], [at(2)], [at(3, 'closed-network')]).canUndo).toBe(false);
});
