import { expect, test } from 'vitest';
import { fromRows } from '#math/dense';
import { sum, wholeNumbers } from '#math/grid';
import { stationary } from '#math/gth';
import { poissonTerms } from '#math/poisson';
import { expectDigits } from '#math/testing/digits';
import { evaluate } from '#scenario/evaluate';
import { complete } from '#scenario/testing/known-cases';
import { model as markovQueue } from '../../markov-queue/model';
import { SHAPES, solved } from '../testing/solved';

const SHARED = [
  'meanWaitingTime',
  'meanResponseTime',
  'meanJobs',
  'meanQueue',
  'utilization',
  'throughput',
  'blockingProbability',
  'waitProbability',
  'emptyProbability',
  'waitingTimeTail',
  'waitingTimeQuantile',
];

test.each([
  [1, 1, 0.8],
  [1, 2, 1e-9],
  [1, 200, 0.3],
  [1, 20_000, 1],
  [1, 100_000, 1.01],
  [1, 50, 1e9],
  [4, 4, 7],
  [4, 30, 3.5],
  [900, 1000, 950],
])('with exponential service, c = %d and K = %d offered %d are M/M/c/K', (servers, capacity, lambda) => {
  const given = { lambda, servers, capacity, deadline: 0.1 };
  const ours = solved({ ...given, serviceScv: 1 }, SHARED);
  const theirs = evaluate(markovQueue, complete(markovQueue, { ...given, mu: 1 }), SHARED).measures;
  for (const id of SHARED) if (theirs[id] > 1e-290 || ours[id] > 1e-290) expectDigits(ours[id], theirs[id], 7, id);
});

test.each([0.7, 3])('M/D/1/6 at load %d agrees with its embedded chain, written out', (lambda) => {
  const [K, arrivals] = [6, poissonTerms(lambda, 60)];
  const rows = wholeNumbers(0, K - 1).map((from) => {
    const row = new Array(K).fill(0);
    for (const [k, term] of arrivals.entries()) row[Math.min(Math.max(from - 1, 0) + k, K - 1)] += term;
    return row;
  });
  const pi = stationary(fromRows(rows));
  const full = 1 - 1 / (pi[0] + lambda);
  const ours = solved({ lambda, serviceScv: 0, capacity: K });
  expectDigits(ours.blockingProbability, full, 10);
  expectDigits(ours.meanJobs, (1 - full) * sum(pi.map((p, n) => n * p)) + K * full, 10);
  expectDigits(ours.busyPeriod, 1 / pi[0], 10);
});

test.each(SHAPES)('with %j, a large capacity is M/G/1, and overload keeps the server busy', (service) => {
  const given = { lambda: 0.8, meanService: 1, service };
  const [finite, unlimited] = [solved({ ...given, capacity: 1500 }), solved(given)];
  for (const id of ['meanWaitingTime', 'busyPeriod', 'waitProbability']) expectDigits(finite[id], unlimited[id], 9, id);
  const swamped = solved({ ...given, lambda: 1e5, capacity: 300 });
  expectDigits(swamped.throughput, 1, 8);
  expect(swamped.meanJobs).toBeGreaterThan(299.99);
  // Work is conserved only if the blocking probability and the empty one agree.
  const { utilization, emptyProbability } = solved({ ...given, lambda: 1.3, capacity: 4 });
  expectDigits(utilization, 1 - emptyProbability, 10);
});
