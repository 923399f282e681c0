import { beforeEach, expect, it, vi } from 'vitest';
import { answer, newDataset, setDataset, setRole, share, useFitting } from './store';

vi.useFakeTimers();

const [first, second] = ['monday.csv', 'tuesday.csv'].map((name) => newDataset(name, new Blob([name])));
const names = () => ['service', 'arrivals'].map((side) => useFitting.getState()[side].dataset?.name);
const reset = () => useFitting.setState(useFitting.getInitialState());

/** A log that has both service times and arrival times. */
function give(side, dataset) {
  setDataset(side, dataset);
  share(side);
}

beforeEach(() => {
  reset();
  give('service', first);
  answer('service', 'where', 'desk=A');
  setRole('interarrival');
  useFitting.setState({ window: 'busy-hour', pool: 'servers', load: 3, target: { value: 5, unit: 's' } });
});

it.each([
  ['dropped where the first was', () => give('service', second), 'service'],
  ['dropped on the other box', () => give('arrivals', second), 'arrivals'],
  ['chosen after Remove', () => [undefined, second].map((dataset) => give('service', dataset)), 'service'],
])('reads a second log as if it were the first, when it is %s', (_, replace, side) => {
  replace();
  const found = useFitting.getState();
  reset();
  give(side, second);
  expect({ ...found, shared: [] }).toEqual({ ...useFitting.getState(), shared: [] });
});

it('brings back the first log with all its settings in one step', () => {
  const before = useFitting.getState();
  give('service', second);
  expect(useFitting.travel('undo')).toEqual(before);
});

it("does not join dropped service times to the first log's arrivals", () => {
  setDataset('service', second);
  expect([...names(), useFitting.getState().window]).toEqual(['tuesday.csv', undefined, undefined]);
});

it('joins two logs where the user makes room for the second', () => {
  setDataset('arrivals', undefined);
  give('arrivals', second);
  expect([...names(), useFitting.getState().service.answers.where]).toEqual(['monday.csv', 'tuesday.csv', ['desk=A']]);
});
