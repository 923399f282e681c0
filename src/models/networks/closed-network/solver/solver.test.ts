import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { bruteForce } from '../../shared/testing/brute-force';
import {
  anyStation,
  complete,
  decades,
  expectReference,
  listOf,
  orZero,
  station,
  total,
  withProductForm,
} from '../../shared/testing/networks';
import { model } from '../model';
import reference from '../testing/reference.json';
import { EXACT, oneClass, solved } from '../testing/scenarios';

describe.each(EXACT)('%s', (method) => {
  test.each(reference)('$name', (known) => {
    expectReference(model, { ...known, params: { ...known.params, method } });
  });

  test('a million jobs at two equal stations spread evenly', () => {
    const { measures } = solved(oneClass([station('ps'), station('fcfs')], 1e6, [3, 3]), method);
    expectClose(measures.throughput, [1e6 / (1e6 + 1) / 3], 1e-9);
    expectClose(measures.meanJobs, [[5e5, 5e5]], 1e-9);
    expectClose(measures.log10Constant, 1e6 * Math.log10(3) + Math.log10(1e6 + 1));
  });

  test('2,000 servers behind a delay agree with their birth–death chain', () => {
    const [N, c, think] = [6000, 2000, 2];
    const logs = [0];
    for (let n = 1; n <= N; n++) logs.push(logs[n - 1] + Math.log((N - n + 1) / think / Math.min(n, c)));
    const highest = Math.max(...logs);
    const weights = logs.map((log) => Math.exp(log - highest));
    const jobs = total(weights.map((weight, n) => n * weight)) / total(weights);
    const { measures } = solved(oneClass([station('fcfs', c), station('delay')], N, [1, think]), method);
    expectClose(measures.meanJobs, [[jobs, N - jobs]], 1e-9);
  });
});

/** Two or three stations and at most four jobs, with a ring in each routing so that it is irreducible. */
const smallNetwork = fc.integer({ min: 2, max: 3 }).chain((M) => {
  const routing = listOf(M, listOf(M, fc.nat(3))).map((rows) =>
    rows
      .map((row, i) => row.map((weight, j) => weight + Number(j === (i + 1) % M)))
      .map((row) => row.map((weight) => weight / total(row))),
  );
  const jobClass = fc.record({ population: fc.nat(3), serviceTimes: listOf(M, decades(1)), routing });
  return fc
    .record({
      stations: listOf(M, anyStation(fc.integer({ min: 1, max: 3 }))),
      classes: fc.array(jobClass, { minLength: 1, maxLength: 3 }),
    })
    .filter(({ classes }) => total(classes.map(({ population }) => population)) <= 4)
    .map(withProductForm);
});

test('convolution, MVA and the brute-force chain agree on small networks', () => {
  const property = fc.property(smallNetwork, (network) => {
    const chain = bruteForce(network);
    for (const method of EXACT) {
      const { measures } = solved(network, method);
      for (const [id, value] of Object.entries(chain)) expectClose(measures[id], value, 1e-10, `${method} ${id}`);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

const wideNetwork = (span, population, servers) =>
  fc.integer({ min: 1, max: 6 }).chain((M) => {
    const row = listOf(M, orZero(decades(span)));
    const jobClass = fc.record({ population, serviceTimes: row, visits: row });
    return fc
      .record({ stations: listOf(M, anyStation(servers)), classes: fc.array(jobClass, { minLength: 1, maxLength: 3 }) })
      .map(withProductForm)
      .filter((network) => model.validate(complete(model, network)).length === 0);
  });

function expectConservation({ stations, classes }, { measures, refused, skipped }, tolerance) {
  expect({ refused, skipped }).toEqual({ skipped: {} });
  expectClose(
    measures.meanJobs.map(total),
    classes.map(({ population }) => population),
    tolerance,
    'jobs',
  );
  for (const [i, { type, servers }] of stations.entries()) {
    const busy = total(classes.map(({ serviceTimes }, k) => measures.arrivalRate[k][i] * serviceTimes[i]));
    expect(measures.stationJobs[i]).toBeGreaterThanOrEqual(busy * (1 - tolerance));
    if (type !== 'delay') expect(busy).toBeLessThanOrEqual(servers * (1 + tolerance));
  }
}

test.each([1, 30])('with values over ±%d decades the exact methods agree, and conserve jobs', (span) => {
  const property = fc.property(wideNetwork(span, fc.nat(14), fc.integer({ min: 1, max: 12 })), (network) => {
    const [first, second] = EXACT.map((method) => solved(network, method));
    expectConservation(network, first, 1e-11);
    for (const id of ['throughput', 'meanJobs', 'responseTime'])
      expectClose(second.measures[id], first.measures[id], 1e-11, id);
    expect(second.measures.log10Constant).toBeCloseTo(first.measures.log10Constant, 9);
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

describe('the approximate method', () => {
  const huge = decades(3.5).map((value) => Math.floor(value * 3162));

  test.each([0, 1, 30])('converges and conserves jobs up to ten million, over ±%d decades', (span) => {
    const property = fc.property(
      wideNetwork(span, orZero(huge.filter((N) => N <= 1e7)), fc.constantFrom(1, 1, 2, 7, 500)),
      (network) => {
        expectConservation(network, solved(network, 'approximate'), 1e-6);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test('is the fixed point of Bard and Schweitzer’s iteration', () => {
    const params = complete(model, {});
    const N = params.classes.map(({ population }) => population);
    let L = N.map((jobs) => params.stations.map(() => jobs / 4));
    for (let round = 0; round < 2000; round++) {
      const before = L;
      L = params.classes.map(({ visits, serviceTimes }, k) => {
        const seen = (i) => (i === 0 ? 0 : total(before.map((row) => row[i])) - before[k][i] / N[k]);
        const R = visits.map((count, i) => count * serviceTimes[i] * (1 + seen(i)));
        return R.map((time) => (N[k] * time) / total(R));
      });
    }
    expectClose(solved(params, 'approximate').measures.meanJobs, L);
  });

  test('stays within 12% of the exact throughput, several servers included', () => {
    const property = fc.property(wideNetwork(0.5, fc.nat(20), fc.integer({ min: 1, max: 8 })), (network) => {
      expectClose(
        solved(network, 'approximate').measures.totalThroughput,
        solved(network).measures.totalThroughput,
        0.12,
      );
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test('is offered for a lattice that is too large, and is labelled', () => {
    const { params } = reference.find(({ status }) => status === 'too-large');
    expect(solved(params).refused.message).toMatch(/4,000,000.*"approximate"/);
    expect(solved(params, 'approximate').measures).toMatchObject({ log10Constant: null });
    expect(model.measures.throughput.approximate(complete(model, { method: 'approximate' }))).toBe(true);
    expect(model.measures.throughput.approximate(complete(model, { method: 'mva' }))).toBe(false);
  });
});

test('50 stations and 10 classes of 3, a million vectors, match the balanced closed form', () => {
  const stations = Array(50).fill(station('ps'));
  const classes = Array.from({ length: 10 }, (_, k) => ({ population: 3, serviceTimes: Array(50).fill(k + 1) }));
  const fractions = [];
  const solution = model.solve(complete(model, { stations, classes }), {
    progress: (fraction) => fractions.push(fraction),
  });
  expectClose(
    solution.throughput(),
    classes.map((_, k) => 3 / (30 + 49) / (k + 1)),
  );
  expect(fractions.at(-1)).toBe(1);
});
