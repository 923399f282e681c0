import { expect, test } from 'vitest';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from '../model';
import { solveChain } from '../solver/chain';
import { FIG5 } from '../testing/systems';
import { simulator } from './index';

const MEANS = ['meanTotalDelay', 'meanPrequeueDelay', 'meanQueueingDelay'];
const DISTRIBUTIONS = ['firstRejection', 'repeatRejection', 'fifoTail', 'randomTail', 'fifoCv', 'randomCv'];

test.each([
  { lambda: 0.6, buffer: 5 },
  { period: 20, deadline: 50 },
  { lambda: 0.2, period: 2.5, overhead: 0.5, buffer: 0, deadline: 6 },
  { overhead: 0, period: 1e-6, buffer: 1, deadline: 2 },
  { lambda: 6e5, mu: 1e6, period: 5e-6, overhead: 1e-6, buffer: 5, deadline: 12e-6 },
])('simulation agrees with the solver at %j', (changes) => {
  expectAgreement(model, { ...FIG5, ...changes }, [...MEANS, ...DISTRIBUTIONS], { events: 4_000_000 });
});

test('nobody queues where there is neither overhead nor a buffer', () => {
  const params = { ...FIG5, lambda: 0.3, period: 1.1, overhead: 0, buffer: 0 };
  const { statistics } = runExperiment(simulator, params, { seed: 1, events: 200_000, main: 'meanTotalDelay' });
  expect(statistics.meanQueueingDelay).toEqual({ estimate: 0, halfWidth: 0 });
});

test('delays keep their digits when arrivals are a million million periods apart', () => {
  expectAgreement(model, { ...FIG5, lambda: 1e-13 }, [...MEANS, 'fifoCv'], { events: 300_000 });
});

test('the totals found by ticks follow the embedded chain', () => {
  const { statistics } = runExperiment(simulator, FIG5, { seed: 1, events: 1_000_000, main: 'meanTotalDelay' });
  const { estimate, halfWidth } = statistics.stateDistribution;
  const { p } = solveChain(FIG5);
  for (let k = 0; k < 14; k++) expect(Math.abs(estimate[k] - p[k])).toBeLessThan(2 * halfWidth[k]);
});

test('95% intervals are honest at load 0.8', () => {
  expectHonestIntervals(model, { ...FIG5, lambda: 0.8, period: 9 });
}, 60_000);

test('retuning keeps the queues, and a run pushed past its limit recovers', () => {
  const run = simulator.start(FIG5, seededRandom(1));
  run.advance(1000);
  const [before, time] = [run.observe(), run.time];
  run.retune({ ...FIG5, period: 1, buffer: 0 });
  expect([run.observe(), run.time]).toEqual([before, time]);
  run.advance(5000);
  expect(run.observe()[1]).toBeGreaterThan(4900);
  expect(run.snapshot().arrivals).toHaveLength(16);
  run.retune(FIG5);
  run.advance(50_000);
  expect(run.observe()[1]).toBeLessThan(20);
});
