import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { expectClose } from '#math/testing/close';
import { model } from '#models/networks/mixed-network/model';
import { answer, complete, listOf, station, total } from '../../testing/networks';
import { expectSimulated, simulated } from '../../testing/simulated';
import { blockingChain, placements } from './index';

const finiteStation = (capacity, whenFull = 'block', servers = 1, type = 'fcfs') => ({
  name: '',
  type,
  servers,
  capacity,
  whenFull,
});
const RING = [
  [0, 1, 0],
  [0, 0, 1],
  [1, 0, 0],
];

test('one station is M/M/c/K, at any load', () => {
  const weights = [1, 5, 25 / 2, 125 / 4];
  const lost = weights[3] / total(weights);
  const jobs = total(weights.map((weight, n) => n * weight)) / total(weights);
  const { measures } = answer(model, {
    stations: [finiteStation(3, 'lose', 2)],
    classes: [{ arrivalRate: 5, serviceTimes: [1] }],
  });
  expectClose(
    [measures.lossProbability, measures.totalThroughput, measures.meanResponseTime],
    [lost, 5 * (1 - lost), jobs / (5 * (1 - lost))],
  );
  expect(measures.maxArrivalRate).toBeNull();
});

test.each([
  [
    'losses, feedback and a merge of blocked jobs',
    [finiteStation(3, 'lose', 2), finiteStation(2, 'lose', 1, 'lcfs'), finiteStation(1)],
    {
      arrivals: [1, 0.3, 0],
      serviceTimes: [1, 0.8, 0.7],
      routing: [
        [0.125, 0.375, 0.5],
        [0.25, 0, 0.5],
        [0, 0, 0.25],
      ],
    },
  ],
  [
    'blocking at shared servers, speeds and a delay',
    [
      finiteStation(3, 'block', 2, 'ps'),
      { ...finiteStation(3), speeds: [1, 1.5, 0.8] },
      finiteStation(2, 'block', 1, 'delay'),
    ],
    { population: 6, serviceTimes: [1, 0.8, 1.5], routing: RING },
  ],
])('the chain agrees with simulation on %s', (_, stations, jobClass) => {
  expectSimulated(model, { stations, classes: [jobClass] });
});

const anyFiniteNetwork = fc.integer({ min: 2, max: 3 }).chain((M) =>
  fc
    .tuple(
      listOf(
        M,
        fc.tuple(
          fc.integer({ min: 1, max: 3 }),
          fc.constantFrom('block', 'block', 'lose'),
          fc.integer({ min: 1, max: 2 }),
        ),
      ),
      listOf(M, listOf(M + 1, fc.constantFrom(0, 0, 1, 2))),
      fc.nat(6),
    )
    .map(([rules, weights, population]) => {
      const routing = weights.map((row) =>
        row.slice(1).map((weight) => weight / (total(row.slice(population ? 1 : 0)) || 1)),
      );
      const jobClass = {
        ...(population ? { population } : { arrivalRate: 1 }),
        serviceTimes: Array(M).fill(1),
        routing,
      };
      return complete(model, { stations: rules.map((how) => finiteStation(...how)), classes: [jobClass] });
    })
    .filter((params) => model.validate(params).length === 0),
);

test('a deadlock is named exactly where the chain reaches one, and elsewhere jobs are conserved', () => {
  const seen = new Set();
  const property = fc.property(anyFiniteNetwork, (params) => {
    const { rules, states } = blockingChain(params, UNWATCHED);
    // The stations that are stopped by jobs that wait only for other such stations.
    const jammed = states.some((state) => {
      let stopped = [...state.jobs.keys()].filter((i) => state.jobs[i] > 0 && rules.completionRate(state, i) === 0);
      for (const _ of state.jobs)
        stopped = stopped.filter((i) => state.waiting.every((line, j) => !line.includes(i) || stopped.includes(j)));
      return stopped.length > 0;
    });
    seen.add(jammed);
    const { refused, measures } = answer(model, params);
    expect(refused?.message.includes('deadlock') ?? false).toBe(jammed);
    if (jammed) return;
    const [{ population }] = params.classes;
    expect(placements(params, params.classes[0])).toBeLessThanOrEqual(states.length);
    expectClose(population ? measures.totalJobs : measures.totalThroughput + total(measures.lossRate), population ?? 1);
    expect(measures.throughput[0]).toBeLessThanOrEqual((measures.throughputUpperBound[0] ?? 1) * (1 + 1e-12));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(seen.size).toBe(2);
});

test('a deadlock names its stations and the cure, and a run stops at one that takes two classes', () => {
  const stations = ['A', 'B', 'C'].map((name) => ({ ...finiteStation(2), name }));
  expect(
    answer(model, { stations, classes: [{ population: 6, serviceTimes: [1, 1, 1], routing: RING }] }).refused,
  ).toMatchObject({
    status: 'unstable',
    message: expect.stringMatching(/A, B and C .* keep to 5 jobs/),
  });
  const crossing = [
    {
      arrivals: [1, 0],
      serviceTimes: [1, 1],
      routing: [
        [0, 1],
        [0, 0],
      ],
    },
    {
      arrivals: [0, 1],
      serviceTimes: [1, 1],
      routing: [
        [0, 0],
        [1, 0],
      ],
    },
  ];
  expect(() => simulated(model, { stations: stations.slice(0, 2), classes: crossing })).toThrow(/deadlock: A and B/);
});

test('capacities that cannot be reached change nothing, and what is beyond the chain says why', () => {
  const closed = (stations, population, rest) =>
    answer(model, { stations, classes: [{ population, serviceTimes: [1, 2, 3], routing: RING, ...rest }] });
  expect(closed(Array(3).fill(finiteStation(4)), 4).measures.meanJobs).toEqual(
    closed(Array(3).fill(station('fcfs')), 4).measures.meanJobs,
  );
  expect(closed(Array(3).fill(finiteStation(1)), 4).refused).toMatchObject({
    status: 'invalid',
    message: expect.stringContaining('capacity is 3'),
  });
  const line = (stations, arrivalRate) =>
    answer(model, { stations, classes: [{ arrivalRate, serviceTimes: [0.1, 1] }] });
  for (const [{ refused }, status, reason] of [
    [closed(Array(3).fill(finiteStation(2)), 4, { serviceScvs: [1, 0, 1] }), 'unsupported', 'exponential'],
    [closed(Array(3).fill(finiteStation(900)), 1000), 'unsupported', '50,000 states'],
    [line([station('fcfs'), finiteStation(2)], 0.5), 'unsupported', 'has no limit'],
    [line([station('fcfs'), finiteStation(2)], 1.5), 'unstable', 'jobs that cannot be lost'],
    [line([station('fcfs'), finiteStation(2, 'lose')], 1.5), 'unsupported', 'has no limit'],
  ]) {
    expect(refused).toMatchObject({ status, message: expect.stringContaining(reason) });
  }
});
