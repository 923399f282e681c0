import { expect, it } from 'vitest';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from '../model';
import { LevelBlocks } from '../solver/chain/levels';
import { numberPresent, stationaryDistribution } from '../solver/chain/stationary';
import { trafficOf } from '../solver/traffic';
import { CORRELATED, CYCLIC, scenario } from '../testing/scenarios';
import { simulator, startWith } from './index';

const OBSERVED = [
  'serviceLevel',
  'conditionalWait',
  'meanResponseTime',
  'meanWaitingTime',
  'waitProbability',
  'meanJobs',
  'meanThreadsInUse',
  'load',
  'responseTimeTail',
  'responseTimeQuantile',
  'waitingTimeTail',
];

const BURSTS = { kind: 'mmpp', burstRatio: 5, burstShare: 0.2, burstSize: 10 } as const;

it.each([
  { lambda: 0.7, threads: 3, deadline: 5 },
  { lambda: 0.5, threads: 2, deadline: 4, arrivals: CORRELATED, service: CYCLIC },
  { lambda: 0.6, threads: 5, deadline: 5, arrivals: BURSTS, service: { kind: 'erlang', stages: 3 } },
  { lambda: 7e5, meanService: 1e-6, threads: 1, deadline: 4e-6, arrivals: { kind: 'erlang', stages: 2 } },
  { lambda: 0.6, deadline: 2, arrivals: { kind: 'hyperexponential', scv: 3 }, service: { kind: 'exponential' } },
] as const)('agrees with the solver: %j', (set) => {
  expectAgreement(model, scenario(set), OBSERVED, { events: 1_500_000 });
});

it('agrees on the number present, over time and as arrivals find it', () => {
  const params = scenario({ lambda: 0.5, arrivals: BURSTS });
  const levels = new LevelBlocks(trafficOf(params));
  const exact = numberPresent(levels, stationaryDistribution(levels, params.threads), (n) => n === 8);
  const { statistics } = runExperiment(simulator, params, { seed: 1, events: 1_000_000, main: 'meanResponseTime' });
  for (const [id, fractions] of Object.entries({ numberOverTime: exact.overTime, numberOnArrival: exact.onArrival })) {
    const { estimate, halfWidth } = statistics[id];
    for (const [n, fraction] of fractions.entries())
      expect(Math.abs(estimate[n] - fraction)).toBeLessThan(2 * halfWidth[n]);
  }
});

it('has honest intervals at load 0.8', () => {
  expectHonestIntervals(model, scenario({}));
});

it('shares the processor as worked out by hand', () => {
  const [gaps, works] = [
    [1, 1, 0.5, 100, 100],
    [3, 1, 2, 1],
  ];
  const run = startWith(scenario({ threads: 2 }), { interarrival: () => gaps.shift(), work: () => works.shift() });
  const times = Array.from({ length: 6 }, () => {
    const next = run.nextTime();
    run.advance(1);
    expect(run.time).toBe(next);
    return next;
  });
  expect(times).toEqual([1, 2, 2.5, 4, 6, 7]);
  expect(run.totals()).toMatchObject({ delayed: 1, waitingTime: 1.5, responseTime: 5 + 2 + 4.5 });
  expect([...run.totals().stateTimes.subarray(0, 5)]).toEqual([1, 2, 2.5, 1.5, 0]);
});

it('keeps its digits where the interarrival times dwarf the service times', () => {
  expectAgreement(model, scenario({ lambda: 1e-25 }), ['meanResponseTime', 'load'], { events: 100_000 });
});

it('keeps its requests when retuned, and lets surplus threads finish', () => {
  const run = simulator.start(scenario({ lambda: 2, threads: 2 }), seededRandom(1, 0));
  run.advance(200);
  const [present] = run.observe();
  run.retune(scenario({ lambda: 2, threads: 6 }));
  expect(run.observe()).toEqual([present, present - 6]);
  run.retune(scenario({ lambda: 2, threads: 1 }));
  expect(run.snapshot().serving).toHaveLength(6);
  run.advance(200);
  expect(run.snapshot().serving).toMatchObject([{ server: 0 }]);
});
