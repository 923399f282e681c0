import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { model as closed } from '../closed-network/model';
import { model as open } from '../open-network/model';
import { productFormFault } from '../shared/solver/product-form';
import { bruteForce } from '../shared/testing/brute-force';
import {
  answer,
  complete,
  decades,
  expectReference,
  listOf,
  orZero,
  station,
  total,
  withProductForm,
} from '../shared/testing/networks';
import reference from '../shared/testing/reference.json';
import { model } from './model';

const EXACT = ['convolution', 'mva'];
const MODELS = { 'open-network': open, 'closed-network': closed, 'mixed-network': model };
const withSpeeds = (type, speeds) => ({ ...station(type), speeds });

test.each(reference)('$model: $name', (known) => expectReference(MODELS[known.model], known));

test.each([
  ['several servers', [station('ps', 3), station('ps')]],
  ['speeds that rise and fall', [withSpeeds('ps', [1, 2.5, 3, 1.5]), station('delay')]],
  ['two such stations', [withSpeeds('ps', [0.5, 2]), station('ps', 2)]],
])('with %s, both methods agree with the brute-force chain', (_, stations) => {
  const network = {
    stations,
    classes: [
      {
        arrivalRate: 0.2,
        serviceTimes: [0.5, 1],
        routing: [
          [0, 0.5],
          [0.25, 0],
        ],
      },
      {
        population: 3,
        serviceTimes: [1, 0.7],
        routing: [
          [0, 1],
          [1, 0],
        ],
      },
    ],
  };
  const chain = bruteForce(network, 16);
  for (const method of EXACT) {
    const { measures } = answer(model, { ...network, method });
    for (const [id, value] of Object.entries(chain)) expectClose(measures[id], value, 1e-7, `${method} ${id}`);
  }
});

const anyStation = fc
  .tuple(
    fc.constantFrom('fcfs', 'ps', 'delay', 'lcfs'),
    fc.constantFrom(1, 1, 1, 2, 5, 40),
    fc.option(fc.array(decades(1), { minLength: 1, maxLength: 6 }), { freq: 2 }),
  )
  .map(([type, servers, speeds]) => ({ name: '', type, servers, ...(speeds && servers > 1 && { speeds }) }));

/** Up to three classes of either kind, with the open ones at some fraction of their capacity. */
const anyNetwork = (span, stations = anyStation) =>
  fc
    .integer({ min: 1, max: 4 })
    .chain((M) => {
      const row = listOf(M, orZero(decades(span)));
      const kind = fc.oneof(fc.record({ population: fc.nat(9) }), fc.record({ arrivalRate: decades(1) }));
      const jobClass = fc
        .tuple(kind, row, row)
        .map(([load, serviceTimes, visits]) => ({ ...load, serviceTimes, visits }));
      return fc.tuple(
        fc.record({ stations: listOf(M, stations), classes: fc.array(jobClass, { minLength: 1, maxLength: 3 }) }),
        fc.constantFrom(0.01, 0.6, 0.999),
      );
    })
    .map(([given, load]) => ({ network: complete(model, withProductForm(given)), load }))
    .filter(({ network }) => model.validate(network).length === 0 && !productFormFault(network))
    .map(({ network, load }) => {
      const capacity = model.solve(network).maxArrivalRate();
      return {
        ...network,
        traffic: capacity ? (load * capacity) / total(network.classes.map(({ arrivalRate = 0 }) => arrivalRate)) : 1,
      };
    });

test.each([1, 8])('over ±%d decades the methods agree, conserve jobs, and stay within every bound', (span) => {
  const property = fc.property(anyNetwork(span), (network) => {
    const [first, second] = EXACT.map((method) => answer(model, { ...network, method }));
    expect(first.skipped).toEqual({});
    const { measures } = first;
    for (const id of ['throughput', 'meanJobs', 'utilization'])
      expectClose(second.measures[id], measures[id], 1e-9, id);
    expect(second.measures.log10Constant).toBeCloseTo(measures.log10Constant, 8);
    for (const [k, { population }] of network.classes.entries()) {
      if (population) expectClose(total(measures.meanJobs[k]), population, 1e-9);
      for (const [id, values] of Object.entries(measures).filter(([name]) => name.endsWith('Bound'))) {
        const value = measures[/throughput/i.test(id) ? 'throughput' : 'classResponseTime'][k];
        if (values[k] !== null)
          expect((id.includes('Lower') ? 1 : -1) * (values[k] - value), id).toBeLessThanOrEqual(
            1e-7 * value + (id.includes('esponse') ? 1e-12 * (measures.cycleTime[k] ?? 0) : 0),
          );
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test('service rates of 1, 2, 3 are three servers, utilization included', () => {
  const [servers, speeds] = [station('fcfs', 3), withSpeeds('fcfs', [1, 2, 3])].map((second) => {
    const classes = [
      { arrivalRate: 2, serviceTimes: [0, 1, 0.9] },
      { population: 6, serviceTimes: [2, 1, 0], visits: [1, 1, 0] },
    ];
    return answer(model, { stations: [station('delay'), second, { ...second, type: 'ps' }], classes }).measures;
  });
  for (const id of ['meanJobs', 'utilization', 'throughput', 'log10Constant'])
    expectClose(speeds[id], servers[id], 1e-12, id);
});

test('a station that only slows down is utilized whenever it has a job', () => {
  const times = [1, 1.5, 1.9];
  const stations = [
    station('ps'),
    withSpeeds(
      'ps',
      times.map((time) => 1 / time),
    ),
  ];
  const weights = [2 ** 3, 2 ** 2 * 1, 2 * 1.5, 1.5 * 1.9];
  const { measures } = answer(closed, { stations, classes: [{ population: 3, serviceTimes: [2, 1] }] });
  expectClose(measures.stationUtilization[1], 1 - weights[0] / total(weights));
});

test('balanced bounds meet at equal stations, and lie inside the asymptotic ones', () => {
  const at = (serviceTimes) =>
    answer(closed, { stations: Array(3).fill(station('ps')), classes: [{ population: 5, serviceTimes }] }).measures;
  const [even, uneven] = [at([2, 2, 2]), at([1, 2, 3])];
  expectClose([even.balancedThroughputLowerBound, even.balancedThroughputUpperBound], [5 / 14, 5 / 14]);
  const ids = [
    'throughputLowerBound',
    'balancedThroughputLowerBound',
    'balancedThroughputUpperBound',
    'throughputUpperBound',
  ];
  expectClose(
    ids.map((id) => uneven[id]),
    [1 / 6, 5 / 18, 1 / 3, 1 / 3],
  );
});

describe('the approximate method', () => {
  const single = fc.constantFrom(station('ps'), station('ps'), station('delay'));

  test('is exact for one circulating job at single servers', () => {
    const property = fc.property(anyNetwork(1, single), (network) => {
      const first = network.classes.findIndex(({ population }) => population);
      const classes = network.classes.map((jobClass, k) =>
        jobClass.population ? { ...jobClass, population: Number(k === first) } : jobClass,
      );
      const [exact, approximate] = ['mva', 'approximate'].map(
        (method) => answer(model, { ...network, classes, method }).measures,
      );
      expectClose(approximate.meanJobs, exact.meanJobs, 1e-8);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('is near the exact answer at the defaults, takes a million jobs, and names what it cannot take', () => {
    expectClose(
      answer(model, { method: 'approximate' }).measures.classResponseTime,
      answer(model, {}).measures.classResponseTime,
      0.1,
    );
    const { stations, classes } = complete(model, {});
    const crowded = answer(model, {
      classes: classes.with(1, { ...classes[1], population: 1e6 }),
      method: 'approximate',
    });
    expectClose(crowded.measures.throughput, [5, (1 - 0.4) / 0.16], 1e-5);
    const { refused } = answer(model, { stations: stations.with(2, withSpeeds('ps', [1, 2])), method: 'approximate' });
    expect(refused).toMatchObject({ status: 'unsupported', message: expect.stringContaining('load-dependent') });
  });
});

test('the limiting rate decides stability, and a class is of one kind', () => {
  const at = (arrivalRate) =>
    answer(model, { stations: [withSpeeds('ps', [5, 2])], classes: [{ arrivalRate, serviceTimes: [1] }] });
  expect(at(2).refused).toMatchObject({
    status: 'unstable',
    message: expect.stringContaining('last load-dependent rate above 2'),
  });
  // With weights 1, 1/5, 1/10, 1/20, … the mean is (4/5) / (7/5).
  expectClose(at(1).measures.totalJobs, 4 / 7);
  expect(() => complete(model, { stations: [{}], classes: [{ population: 1, arrivalRate: 1 }] })).toThrow(
    /Keep one|to be undefined/,
  );
  expect(answer(model, { stations: [{}], classes: [{ visits: [1], routing: [[1]] }] }).refused.message).toMatch(
    /both visit ratios and a routing matrix/,
  );
});
