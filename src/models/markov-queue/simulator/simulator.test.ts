import { expect, test } from 'vitest';
import { complete, solved } from '#scenario/testing/known-cases';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from '../model';

test.each([
  ...model.presets,
  { label: 'everything at once', params: { lambda: 0.5, servers: 2, capacity: 7, sources: 12, abandonment: 0.4 } },
  {
    label: 'everything, with tables',
    params: {
      lambda: 0.9,
      servers: 2,
      capacity: 6,
      sources: 5,
      spares: 2,
      abandonment: 0.4,
      joining: [0.9, 1, 0.5],
      speeds: [0.5, 1, 2, 1.5],
    },
  },
  { label: 'most abandon', params: { lambda: 60, abandonment: 1 } },
  { label: 'microseconds', params: { lambda: 7e5, mu: 1e6, deadline: 2e-6 } },
])('$label: simulation agrees with the solver', ({ params }) => {
  // A large system is too seldom empty, and a swamped one too seldom prompt, for a run to measure it.
  const rare = ['emptyProbability', 'allWorkingProbability', 'serviceLevel'].filter(
    (id) => solved(model, params)[id] < 1e-3,
  );
  const ids = Object.keys(model.measures).filter(
    (id) => !['stateProbabilities', 'waitingTimeQuantile', ...rare].includes(id),
  );
  const asked = { jobs: Math.round(solved(model, params).meanJobs), initial: 3, time: 1 / (params.mu ?? 1) };
  expectAgreement(model, complete(model, { ...params, ...asked }), ids, { events: 500_000 });
});

test('so do the states of a finite capacity, and the quantile of a wait', () => {
  const params = complete(model, { lambda: 2.4, servers: 3, capacity: 8, abandonment: 0.2 });
  expectAgreement(model, params, ['stateProbabilities', 'waitingTimeQuantile'], { events: 500_000 });
});

test('the intervals are honest at load 0.8', () => {
  expectHonestIntervals(model, complete(model, {}));
});

test('the time in each state of M/M/1 is geometric', () => {
  const plan = { seed: 1, events: 500_000, main: 'meanJobs' };
  const { estimate, halfWidth } = runExperiment(model.simulator, complete(model, { lambda: 0.5 }), plan).statistics
    .stateProbabilities;
  for (let n = 0; n < 6; n++) expect(Math.abs(estimate[n] - 0.5 ** (n + 1))).toBeLessThan(2 * halfWidth[n]);
});

test('a run keeps its customers when retuned, and settles to the new system', () => {
  const run = model.simulator.start(complete(model, { lambda: 9, servers: 6 }), seededRandom(1));
  run.advance(2000);
  const present = run.observe()[0];
  expect(present).toBeGreaterThan(100);
  for (const servers of [9, 2]) {
    expect(run.retune(complete(model, { lambda: 1, servers }))).toBe(true);
    expect(run.observe()).toEqual([present]);
    expect(run.snapshot().busy).toBe(9);
  }
  run.advance(1_000_000);
  expect(run.snapshot().busy).toBeLessThanOrEqual(2);
  const { waitProbability } = model.simulator.estimate(run.totals(), complete(model, { servers: 2 }));
  expect(waitProbability).toBeCloseTo(solved(model, { lambda: 1, servers: 2 }).waitProbability, 2);
});

test('a run that is still filling is not trusted, and one that would exhaust memory is refused', () => {
  const params = complete(model, { lambda: 1e9, servers: 'inf' });
  const run = (events) => runExperiment(model.simulator, params, { seed: 1, events, main: 'meanResponseTime' });
  expect(run(200_000).tooShort).toBe(true);
  expect(() => run(1e9)).toThrow('limit of 5,000,000');
});
