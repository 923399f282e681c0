import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { erlangB, erlangC } from '../../../math/erlang';
import { linspace, sum } from '../../../math/grid';
import { poissonAtMost } from '../../../math/poisson';
import { expectDigits } from '../../../math/testing/digits';
import { evaluate } from '../../../scenario/evaluate';
import { complete, solved, testKnownCases } from '../../../scenario/testing/known-cases';
import { model } from '../model';
import { kendallName, queueOf } from '../parameters';
import { bruteForce } from '../testing/brute-force';
import cases from '../testing/reference.json';
import { waitingTail } from './waiting-tail';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min * (max / min) ** (i / 1000));
const orInfinite = (count) => fc.oneof(count, fc.constant('inf'));

describe('known cases', () => testKnownCases(model, cases));

test('small systems agree with a linear solve and a matrix exponential', () => {
  const small = fc.record({
    lambda: between(0.2, 5),
    mu: between(0.5, 2),
    servers: fc.integer({ min: 1, max: 4 }),
    room: fc.nat(8),
    sources: orInfinite(fc.integer({ min: 1, max: 15 })),
    abandonment: fc.oneof(fc.constant(0), between(0.01, 10)),
    deadline: between(0.01, 8),
  });
  const property = fc.property(small, ({ room, ...rest }) => {
    const params = { ...rest, capacity: rest.servers + room };
    const [ours, theirs] = [solved(model, params), bruteForce(params)];
    for (const id of ['meanJobs', 'blockingProbability', 'waitProbability'])
      expect(ours[id]).toBeCloseTo(theirs[id], 10);
    expectDigits(ours.waitingTimeTail, theirs.tail(params.deadline), 7);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

describe('large systems', () => {
  test('M/M/1 at load 0.9999', () => {
    const { meanJobs, waitingTimeTail } = solved(model, { lambda: 9999, mu: 10_000, deadline: 18 });
    expectDigits(meanJobs, 9999, 13);
    expectDigits(waitingTimeTail, 0.9999 * Math.exp(-18), 13);
  });

  test('10,000 servers, with and without a queue', () => {
    const params = { lambda: 9999, servers: 10_000 };
    expectDigits(solved(model, params).meanWaitingTime, erlangC(10_000, 9999), 12);
    expectDigits(solved(model, { ...params, capacity: 10_000 }).blockingProbability, erlangB(10_000, 9999), 12);
  });

  test.each([0.9999, 1.0001, 3])('a capacity of 100,000 at load %d', (rho) => {
    const K = 100_000;
    const { meanJobs, blockingProbability } = solved(model, { lambda: rho, capacity: K });
    expectDigits(meanJobs, rho / (1 - rho) - (K + 1) / (rho ** -(K + 1) - 1), 10);
    expectDigits(blockingProbability, (1 - rho) / (rho ** -K - rho), 9);
  });

  test('with room for 100,000 the tail is that of M/M/c, down to 1e-30', () => {
    const params = { lambda: 9.9, servers: 10, deadline: 700 };
    expectDigits(
      solved(model, { ...params, capacity: 100_000 }).waitingTimeTail,
      solved(model, params).waitingTimeTail,
      9,
    );
  });

  test('in a queue that is always full, the wait is a sum of 99,999 services', () => {
    const { waitingTimeTail } = solved(model, { lambda: 1e15, capacity: 100_000, deadline: 101_000 });
    expectDigits(waitingTimeTail, poissonAtMost(99_998, 101_000), 9);
  });

  test('patience at the service rate gives the Poisson number of M/M/∞', () => {
    expectDigits(solved(model, { lambda: 12_000, servers: 10_000, abandonment: 1 }).meanJobs, 12_000, 12);
  });

  test('a chain with too many states is refused, with the limit', () => {
    const { skipped } = evaluate(model, complete(model, { lambda: 1, capacity: 1e12 }), ['meanJobs']);
    expect(skipped.meanJobs).toMatchObject({ status: 'too-large', message: expect.stringContaining('10,000,000') });
  });
});

test.each([
  { lambda: 105, servers: 100, abandonment: 0.5 },
  { lambda: 11_000, servers: 10_000, abandonment: 0.1 },
  { lambda: 5, servers: 2, capacity: 2000 },
  { lambda: 0.01, servers: 30, sources: 5000, capacity: 2100, abandonment: 1e-3 },
])('the tail falls, and integrates to the mean wait: %j', (given) => {
  const { meanWaitingTime } = solved(model, given);
  const times = linspace(0, 15 * meanWaitingTime, 3001);
  const tail = times.map(waitingTail(queueOf(complete(model, given))));
  expect(tail.every((value, i) => i === 0 || value <= tail[i - 1] + 1e-11)).toBe(true);
  const simpson = (sum(tail.map((value, i) => value * (i % 2 ? 4 : 2))) - tail[0]) * (times[1] / 3);
  expectDigits(simpson, meanWaitingTime, 7);
});

test('over the whole range, flows balance and the unit of time changes nothing', () => {
  const count = between(1, 1e5).map(Math.round);
  const any = fc.record({
    lambda: between(1e-12, 1e12),
    servers: orInfinite(count),
    room: fc.oneof(fc.constant(0), orInfinite(count)),
    sources: orInfinite(count),
    abandonment: fc.oneof(fc.constant(0), between(1e-6, 1e6)),
    unit: between(1e-9, 1e9),
  });
  const ids = Object.keys(model.measures);
  const property = fc.property(any, ({ room, unit, ...given }) => {
    const capacity = given.servers === 'inf' || room === 'inf' ? 'inf' : given.servers + room;
    const params = complete(model, { ...given, capacity });
    const { measures: m, refused, skipped } = evaluate(model, params, ids);
    fc.pre(!refused && Object.keys(skipped).length === 0);
    const left = m.throughput + given.abandonment * m.meanQueue;
    expectDigits(m.meanJobs, left * m.meanResponseTime, 9, 'Little');
    if (given.sources === 'inf') expectDigits(left + given.lambda * m.blockingProbability, given.lambda, 9, 'flow');
    expect(m.waitProbability + m.blockingProbability).toBeLessThanOrEqual(1 + 1e-12);
    expect(m.abandonProbability).toBeLessThanOrEqual(m.waitProbability * (1 + 1e-9) + 1e-250);

    const rates = { lambda: given.lambda / unit, mu: 1 / unit, abandonment: given.abandonment / unit };
    const other = solved(model, { ...params, ...rates, deadline: unit });
    expectDigits(other.meanResponseTime, unit * m.meanResponseTime, 8);
    expect(other.waitingTimeTail).toBeCloseTo(m.waitingTimeTail, 7);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a load of exactly 1 is unstable even when rounding hides it', () => {
  const { refused } = evaluate(model, complete(model, { lambda: 0.3, mu: 0.1, servers: 3 }), []);
  expect(refused).toMatchObject({ status: 'unstable', message: expect.stringContaining('at least 4 servers') });
});

test('each preset has its Kendall name', () => {
  expect(model.presets.map(({ params }) => kendallName(complete(model, params))).join(' ')).toBe(
    'M/M/1 M/M/3 M/M/3/8 M/M/∞ M/M/12/12 M/M/12 M/M/12+M M/M/4/4/15 M/M/2/∞/10',
  );
});
