import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { erlangB, erlangC } from '#math/erlang';
import { linspace, sum } from '#math/grid';
import { poissonAtMost } from '#math/poisson';
import { expectDigits } from '#math/testing/digits';
import { evaluate } from '#scenario/evaluate';
import { complete, testKnownCases } from '#scenario/testing/known-cases';
import { model } from '../model';
import { kendallName, queueOf } from '../queue';
import { bruteForce } from '../testing/brute-force';
import cases from '../testing/reference.json';
import { responseTail } from './response-tail';
import { waitingTail } from './waiting-tail';

/** The measures, each computed when it is read. */
function solved(given) {
  const solution = model.solve(complete(model, given), UNWATCHED);
  return new Proxy({}, { get: (_, id) => solution[id]() });
}

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min * (max / min) ** (i / 1000));
const orInfinite = (count) => fc.oneof(count, fc.constant('inf'));

describe('known cases', () => testKnownCases(model, cases));

test('small systems agree with a linear solve and a matrix exponential', () => {
  const small = fc.record({
    lambda: between(0.2, 5),
    mu: between(0.5, 2),
    servers: fc.integer({ min: 1, max: 4 }),
    buffer: fc.nat(8),
    sources: orInfinite(fc.integer({ min: 1, max: 15 })),
    abandonment: fc.oneof(fc.constant(0), between(0.01, 10)),
    deadline: between(0.01, 8),
    time: between(0.01, 300),
    quantile: between(0.3, 0.999),
  });
  const property = fc.property(small, ({ buffer, ...rest }) => {
    const initial = rest.sources === 'inf' ? buffer : Math.min(buffer, rest.sources);
    const params = { ...rest, capacity: rest.servers + buffer, initial, jobs: buffer >> 1 };
    const [ours, theirs] = [solved(params), bruteForce(params)];
    for (const id of ['meanJobs', 'blockingProbability', 'waitProbability'])
      expect(ours[id]).toBeCloseTo(theirs[id], 10);
    expectDigits(ours.waitingTimeTail, theirs.tail(params.deadline), 7);
    expectDigits(ours.responseTimeTail, theirs.responseTail(params.deadline), 7);
    expectDigits(ours.meanJobsAtTime, theirs.meanAt(params.time, initial), 8);
    expect(ours.stateProbabilities).toEqual(theirs.p.map((p) => expect.closeTo(p, 10)));
    expect(ours.jobsProbability).toBeCloseTo(theirs.p[params.jobs] ?? 0, 10);
    expect(ours.jobsTail).toBeCloseTo(sum(theirs.p.slice(params.jobs + 1)), 10);
    const late = 1 - params.quantile;
    expectDigits(theirs.responseTail(ours.responseTimeQuantile), late, 7);
    expect(theirs.tail(ours.waitingTimeQuantile)).toBeCloseTo(Math.min(late, theirs.tail(0)), 8);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

describe('large systems', () => {
  test('M/M/1 at load 0.9999', () => {
    const { meanJobs, waitingTimeTail } = solved({ lambda: 9999, mu: 10_000, deadline: 18 });
    expectDigits(meanJobs, 9999, 13);
    expectDigits(waitingTimeTail, 0.9999 * Math.exp(-18), 13);
  });

  test('10,000 servers, with and without a queue', () => {
    const params = { lambda: 9999, servers: 10_000 };
    expectDigits(solved(params).meanWaitingTime, erlangC(10_000, 9999), 12);
    expectDigits(solved({ ...params, capacity: 10_000 }).blockingProbability, erlangB(10_000, 9999), 12);
  });

  test.each([0.9999, 1.0001, 3])('a capacity of 100,000 at load %d', (rho) => {
    const K = 100_000;
    const { meanJobs, blockingProbability } = solved({ lambda: rho, capacity: K });
    expectDigits(meanJobs, rho / (1 - rho) - (K + 1) / (rho ** -(K + 1) - 1), 10);
    expectDigits(blockingProbability, (1 - rho) / (rho ** -K - rho), 9);
  });

  test('with a capacity of 100,000 the tail is that of M/M/c, down to 1e-30', () => {
    const params = { lambda: 9.9, servers: 10, deadline: 700 };
    expectDigits(solved({ ...params, capacity: 100_000 }).waitingTimeTail, solved(params).waitingTimeTail, 9);
  });

  test('in a queue that is always full, the wait is a sum of 99,999 services', () => {
    const { waitingTimeTail } = solved({ lambda: 1e15, capacity: 100_000, deadline: 101_000 });
    expectDigits(waitingTimeTail, poissonAtMost(99_998, 101_000), 9);
  });

  test('patience at the service rate gives the Poisson number of M/M/∞', () => {
    expectDigits(solved({ lambda: 12_000, servers: 10_000, abandonment: 1 }).meanJobs, 12_000, 12);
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
  { lambda: 1.5, servers: 3 },
  { lambda: 2, servers: 3 },
  { lambda: 30, servers: 1, abandonment: 20 },
  { lambda: 9, servers: 3, abandonment: 4 },
])('the tails fall, and integrate to the means: %j', (given) => {
  for (const [tailOf, mean] of [
    [waitingTail, solved(given).meanWaitingTime],
    [responseTail, solved(given).meanResponseTime],
  ]) {
    const tailAt = tailOf(queueOf(complete(model, given)));
    let end = mean;
    while (tailAt(end) > 1e-13) end *= 1.5;
    // Crowded at the start, where impatience acts fastest.
    const roots = linspace(0, Math.sqrt(end), 1001);
    const tail = roots.map((root) => tailAt(root * root));
    expect(tail.every((value, i) => i === 0 || value <= tail[i - 1] + 1e-11)).toBe(true);
    expectDigits(sum(tail.map((value, i) => 2 * roots[i] * value * (i % 2 ? 4 : 2))) * (roots[1] / 3), mean, 7);
  }
});

test('the response time of M/M/1 is exponential, and its states are geometric', () => {
  const ours = solved({ lambda: 0.8, deadline: 300, quantile: 0.99, jobs: 500 });
  expectDigits(ours.responseTimeTail, Math.exp(-60), 12);
  expectDigits(ours.responseTimeQuantile, 5 * Math.log(100), 11);
  expectDigits(ours.jobsTail, 0.8 ** 501, 12);
  expectDigits(sum(ours.stateProbabilities), 1, 11);
});

test('a transient far in the future is the steady state, and one that runs away is refused', () => {
  expectDigits(solved({ initial: 300, time: 1e25 }).meanJobsAtTime, 4, 10);
  expectDigits(solved({ lambda: 3, initial: 500, time: 40 }).meanJobsAtTime, 580, 10);
  expect(() => solved({ lambda: 3, time: 1e25 }).meanJobsAtTime).toThrow('Ask for an earlier time');
});

test('over the whole range, flows balance and the unit of time changes nothing', () => {
  const count = between(1, 1e5).map(Math.round);
  const any = fc.record({
    lambda: between(1e-12, 1e12),
    servers: orInfinite(count),
    buffer: fc.oneof(fc.constant(0), orInfinite(count)),
    sources: orInfinite(count),
    abandonment: fc.oneof(fc.constant(0), between(1e-6, 1e6)),
    unit: between(1e-9, 1e9),
  });
  const ids = Object.keys(model.measures).filter((id) => !model.measures[id].slow);
  const property = fc.property(any, ({ buffer, unit, ...given }) => {
    const capacity = given.servers === 'inf' || buffer === 'inf' ? 'inf' : given.servers + buffer;
    const params = complete(model, { ...given, capacity });
    const { measures: m, refused, skipped } = evaluate(model, params, ids);
    fc.pre(!refused && Object.keys(skipped).length === 0);
    const left = m.throughput + given.abandonment * m.meanQueue;
    expectDigits(m.meanJobs, left * m.meanResponseTime, 9, 'Little');
    if (given.sources === 'inf') expectDigits(left + given.lambda * m.blockingProbability, given.lambda, 9, 'flow');
    expect(m.waitProbability + m.blockingProbability).toBeLessThanOrEqual(1 + 1e-12);
    expect(m.abandonProbability).toBeLessThanOrEqual(m.waitProbability * (1 + 1e-9) + 1e-250);

    const rates = { lambda: given.lambda / unit, mu: 1 / unit, abandonment: given.abandonment / unit };
    const other = evaluate(model, { ...params, ...rates, deadline: unit }, ids).measures;
    expectDigits(other.meanResponseTime, unit * m.meanResponseTime, 8);
    expect(other.waitingTimeTail).toBeCloseTo(m.waitingTimeTail, 7);
    expect(other.responseTimeTail).toBeCloseTo(m.responseTimeTail, 7);
    expect(m.responseTimeTail).toBeGreaterThanOrEqual(m.waitingTimeTail * (1 - 1e-7));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a load of exactly 1 is unstable even when rounding hides it', () => {
  const { refused } = evaluate(model, complete(model, { lambda: 0.3, mu: 0.1, servers: 3 }), []);
  expect(refused).toMatchObject({ status: 'unstable', message: expect.stringContaining('at least 4 servers') });
});

test('each preset has its Kendall name', () => {
  expect(model.presets.map(({ params }) => kendallName(complete(model, params))).join('; ')).toBe(
    'M/M/1; M/M/3; M/M/3/8; M/M/∞; M/M/12/12; M/M/12; M/M/12+M; M/M/4/4/15; M/M/2/∞/10; ' +
      'M/M/2/∞/5, 2 spares; M/M/1, balking; M/M(n)/1',
  );
});
