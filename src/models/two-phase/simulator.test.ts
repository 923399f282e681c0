import { expect, test } from 'vitest';
import { resolveParams } from '#scenario/resolve';
import { seededRandom } from '#simulation/random';
import { MAX_JOBS_LISTED } from '#simulation/station/snapshot';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from './model';
import { simulator } from './simulator';

const complete = (given) => resolveParams(model, given).params;
const OBSERVED = ['meanResponseTime', 'meanJobs', 'meanBatchQueue', 'meanIndividualQueue', 'emptyProbability', 'power'];

test.each([
  { lambda: 0.6 },
  { lambda: 2.5, beta: 3, servers: 4 },
  { lambda: 2 / 3, servers: 'inf' },
  { policy: 'probabilistic', p: 0.5 },
  { lambda: 5e5, beta: 2e6, mu: 1e6, policy: 'probabilistic', p: 0 },
])('simulation agrees with the solver at %j', (given) => {
  expectAgreement(model, complete(given), [...OBSERVED, 'speedup']);
});

test('its intervals are honest at a load of 0.8', () => {
  expectHonestIntervals(model, complete({ lambda: 0.8 }));
});

test('retuning keeps every task, and a snapshot stays small as the queues run away', () => {
  const run = simulator.start(complete({ lambda: 20, servers: 8 }), seededRandom(1));
  run.advance(5000);
  const before = run.observe();
  expect(run.retune(complete({ lambda: 20, policy: 'probabilistic' }))).toBe(true);
  expect(run.observe()).toEqual(before);
  run.advance(5000);
  const { batch, queue, waiting, busy } = run.snapshot();
  expect(busy).toBe(1);
  expect(waiting).toBeGreaterThan(1000);
  expect(Math.max(batch.length, queue.length)).toBe(MAX_JOBS_LISTED);
});
