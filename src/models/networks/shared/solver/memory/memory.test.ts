import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { model } from '#models/networks/closed-network/model';
import { SMALL_MEMORY } from '#models/networks/closed-network/presets';
import { answer, complete, station, total } from '../../testing/networks';
import { expectSimulated, simulated } from '../../testing/simulated';

const waiting = (memory, rest) => ({ ...rest, memory, whenMemoryFull: 'wait' });

test('with one queue the flow-equivalent station is exact: memory for two of three servers makes two servers', () => {
  const users = (servers) => ({
    stations: [station('delay'), station('ps', servers)],
    classes: [{ population: 8, serviceTimes: [4, 1] }],
  });
  const [limited, smaller] = [waiting(2, users(3)), users(2)].map((given) => answer(model, given).measures);
  for (const id of ['totalThroughput', 'meanResponseTime', 'cycleTime'])
    expectClose(limited[id], smaller[id], 1e-12, id);
  expectSimulated(model, waiting(2, users(3)));
});

test.each([
  ...[1, 2, 5].map((memory) => [`the editors in ${memory} units`, { ...SMALL_MEMORY, memory }]),
  ...[3, 8].map((memory) => [`editors and analysts in ${memory} units`, waiting(memory)]),
])('%s come within 10% of simulation, and no job goes missing', (_, given) => {
  const { measures } = answer(model, given);
  const statistics = simulated(model, given, 500_000);
  for (const id of ['meanResponseTime', 'throughput', 'memoryUsed'])
    expectClose(measures[id], statistics[id].estimate, 0.1, id);
  const params = complete(model, given);
  expectClose(
    total(measures.meanJobs) + measures.awaitingMemory,
    total(params.classes.map(({ population }) => population)),
  );
  expect(model.measures.meanResponseTime.approximate(params)).toBe(true);
});

test('it tends to the exact answer as memory grows, and is that once every job fits', () => {
  const exact = answer(model, {}).measures;
  expectClose(answer(model, waiting(31)).measures.meanJobs, exact.meanJobs, 1e-6);
  expect(answer(model, waiting(32)).measures).toEqual(exact);
  expect(model.measures.meanResponseTime.approximate(complete(model, waiting(32)))).toBe(false);
});

test('a job that never thinks keeps its memory, and every other must still fit', () => {
  const classes = [
    { population: 2, serviceTimes: [0, 1], visits: [0, 1], memory: 2 },
    { population: 4, serviceTimes: [5, 1], visits: [1, 1], memory: 1 },
  ];
  const network = { stations: [station('delay'), station('ps')], classes };
  expectSimulated(model, waiting(5, network));
  expect(answer(model, waiting(4.5, network)).refused).toMatchObject({
    status: 'invalid',
    message: expect.stringContaining('need 5 units'),
  });
});
