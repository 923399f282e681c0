import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { expectClose } from '#math/testing/close';
import { complete, station } from '../../shared/testing/networks';
import { model } from '../model';
import { EXACT, oneClass, solved } from '../testing/scenarios';

describe('odd networks', () => {
  const three = [station('ps'), station('fcfs'), station('fcfs')];
  const routed = (routing) => oneClass(three, 2, [1, 1, 1], { routing });
  const pathsOf = (network) => model.validate(complete(model, network)).map(({ path }) => path);

  test.each([...EXACT, 'approximate'])('with no jobs, %s gives no throughput and no response time', (method) => {
    const { measures, refused } = solved(oneClass(three, 0, [0, 0, 0]), method);
    expect(refused).toBeUndefined();
    expect(measures).toMatchObject({ totalThroughput: 0, meanResponseTime: null, bottleneck: null });
  });

  test('a station that the routing never reaches may have an empty row', () => {
    const { measures } = solved(
      routed([
        [0, 1, 0],
        [1, 0, 0],
        [0, 0, 0],
      ]),
    );
    expectClose(measures.meanJobs, [[1, 1, 0]]);
    expect(measures.stationResponseTime[2]).toBeNull();
  });

  test('each mistake is marked where it is', () => {
    expect(
      pathsOf(
        routed([
          [0, 1, 0],
          [0.5, 0, 0.4],
          [1, 0, 0],
        ]),
      ),
    ).toEqual(['classes.0.routing.1']);
    expect(
      pathsOf(
        routed([
          [0, 0.5, 0.5],
          [1, 0, 0],
          [0, 0, 1],
        ]),
      ),
    ).toEqual(['classes.0.routing.2']);
    expect(pathsOf(oneClass(three, 1, [1, 1, 1], { visits: [0, 0, 0] }))).toEqual(['classes.0.visits']);
    expect(pathsOf(oneClass(three, 1, [1, 1e-200, 0]))).toEqual(['classes.0.serviceTimes.1']);
    expect(pathsOf(oneClass(three, 1, [0, 0, 1], { visits: [1, 1, 0] }))).toEqual(['classes.0.serviceTimes']);
    expect(pathsOf({ ...oneClass(three, 4, [1, 1, 1], { memory: 0.1 }), memory: 0.3 })).toEqual(['memory']);
    expect(pathsOf({ ...oneClass(three, 3, [1, 1, 1], { memory: 0.1 }), memory: 0.3 })).toEqual([]);
  });

  test('FCFS needs one service time only of the classes that come', () => {
    const network = (population, visits) => ({
      stations: [station('ps'), station('fcfs', 1, '<b>x</b>')],
      classes: [{ serviceTimes: [1, 1] }, { population, visits, serviceTimes: [1, 2] }],
    });
    expect(solved(network(1, [1, 1])).refused).toMatchObject({
      status: 'unsupported',
      message: expect.stringMatching(/^<b>x<\/b> .*\(ps\).*simulation/),
    });
    expect(solved(network(0, [1, 1])).refused).toBeUndefined();
    expect(solved(network(1, [1, 0])).refused).toBeUndefined();
  });

  test('unlimited servers make a delay', () => {
    const solution = model.solve(complete(model, oneClass([station('fcfs', 'inf')], 7, [2])), UNWATCHED);
    expectClose([solution.totalThroughput(), solution.stationUtilization()], [3.5, 7]);
  });
});
