import { expect, test } from 'vitest';
import { solveScenario } from '#scenario/answer';
import { complete } from '#scenario/testing/known-cases';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement } from '#simulation/testing/agreement';
import { model } from '../model';
import { SHAPES, solved } from '../testing/solved';
import { simulator } from '.';

const MEANS = ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization', 'throughput'];
const WAITS = [...MEANS, 'waitProbability', 'conditionalWait'];
const TAIL = ['waitingTimeTail', 'waitingTimeQuantile'];
const ALONE = [...WAITS, 'emptyProbability', 'busyPeriod'];
const events = 250_000;
const outages = { meanUp: 5, meanRepair: 1, scv: 2 };

const agree = (given, ids) => expectAgreement(model, complete(model, { meanService: 1, ...given }), ids, { events });
const simulated = (given) =>
  runExperiment(simulator, complete(model, given), { seed: 1, events, main: 'meanWaitingTime' }).statistics;

test.each(SHAPES)('%j agrees as the time between arrivals in G/M/3', (arrivals) => {
  agree({ lambda: 2, servers: 3, arrivals, serviceScv: 1, deadline: 0.5 }, [...WAITS, ...TAIL]);
});

test.each([
  { lambda: 0.6, service: SHAPES[3] },
  { lambda: 0.6, arrivals: SHAPES[2], service: SHAPES[0] },
  { lambda: 0.6, arrivals: SHAPES[5], serviceScv: 1 },
  { lambda: 0.2, batch: { kind: 'constant', size: 3 } },
  { lambda: 0.2, batch: { kind: 'geometric', mean: 2.5 }, setup: { mean: 2, scv: 0 }, deadline: 2 },
  { lambda: 0.2, batch: { kind: 'discrete' }, vacation: { mean: 2, scv: 0.5 }, outages },
  { lambda: 0.5, serviceScv: 0, outages, setup: { mean: 1, scv: 3 } },
])('%j agrees with the solver', (given) => agree(given, [...ALONE, ...TAIL]));

test.each([
  [{ lambda: 1.2, service: SHAPES[4], capacity: 5 }, [...ALONE, 'blockingProbability']],
  [{ lambda: 2.4, servers: 3, serviceScv: 0, deadline: 1.3 }, [...WAITS, ...TAIL]],
  [{ lambda: 2.4, servers: 3, capacity: 3, outages }, [...MEANS, 'blockingProbability', 'effectiveService']],
])('%j agrees with the solver', agree);

test.each([
  [{ lambda: 0.5, setup: {}, vacation: {} }, /remove one of the two/],
  [{ lambda: 0.5, batch: { kind: 'constant' }, capacity: 4 }, /remove one of the two/],
  [{ lambda: 0.5, batch: { kind: 'constant' }, servers: 2 }, /use one server/],
  [{ lambda: 0.5, arrivalScv: 0, vacation: {} }, /make the interarrival times exponential/],
  [{ lambda: 3, servers: 2, capacity: 5 }, /only for exponential service/],
])('%j has no formula, but is simulated, and obeys Little’s law', async (params, cure) => {
  expect(await solveScenario({ model: 'general-queue', params })).toEqual({
    status: 'unsupported',
    message: expect.stringMatching(cure),
  });
  const { meanJobs, throughput, meanResponseTime } = simulated(params);
  expect(meanJobs.estimate / (throughput.estimate * meanResponseTime.estimate)).toBeCloseTo(1, 2);
});

test.each([
  { lambda: 0.5, arrivalScv: 3, serviceScv: 0 },
  { lambda: 3.6, servers: 4, arrivalScv: 0.2, service: SHAPES[6] },
  { lambda: 1.2, servers: 2, arrivals: SHAPES[6], outages },
])('Kingman’s bound holds in %j', (given) => {
  expect(simulated(given).meanWaitingTime.estimate).toBeLessThan(solved(given).kingmanBound);
});

test('a run goes through each state of its server, and keeps going when a slider moves', () => {
  const params = complete(model, { lambda: 0.4, setup: {}, vacation: {}, outages });
  const run = simulator.start(params, seededRandom(1));
  const seen = new Set();
  for (let event = 0; event < 2000; event++) {
    expect(run.retune({ ...params, meanService: 1 + (event % 2) / 10 })).toBe(true);
    run.advance(1);
    const { server, busy } = run.snapshot();
    expect(busy).toBe(Number(server === 'ready' || server === 'repair'));
    seen.add(server);
  }
  expect([...seen].sort()).toEqual(['ready', 'repair', 'setup', 'vacation']);
  expect(run.retune({ ...params, vacation: undefined })).toBe(false);
});
