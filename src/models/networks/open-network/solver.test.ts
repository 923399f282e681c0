import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { drawFigure } from '#scenario/draw';
import {
  answer,
  anyStation,
  complete,
  decades,
  expectReference,
  listOf,
  orZero,
  station,
  total,
  withProductForm,
} from '../shared/testing/networks';
import { model } from './model';
import { PAPER_EXAMPLE } from './presets';
import reference from './testing/reference.json';

const oneStation = (at, rate, time, feedback = 0) => ({
  stations: [at],
  classes: [{ arrivals: [rate], serviceTimes: [time], routing: [[feedback]] }],
});

test.each(reference)('$name', (known) => expectReference(model, known));

const anyNetwork = fc.integer({ min: 1, max: 5 }).chain((M) => {
  const row = listOf(M, orZero(decades(14)));
  const fractions = listOf(M + 1, orZero(decades(2))).map((weights) =>
    weights.slice(1).map((weight) => weight / (total(weights) || 1)),
  );
  const jobClass = fc.record({ arrivals: row, serviceTimes: row, routing: listOf(M, fractions) });
  return fc
    .record({
      stations: listOf(M, anyStation(fc.constantFrom(1, 2, 30, 10_000))),
      classes: fc.array(jobClass, { minLength: 1, maxLength: 3 }),
    })
    .map(withProductForm)
    .filter((network) => model.validate(complete(model, network)).length === 0);
});

test('at any load below capacity flows balance and Little’s law holds; above it the network is unstable', () => {
  const property = fc.property(anyNetwork, fc.constantFrom(1e-6, 0.5, 0.9999), (network, load) => {
    const rate = total(network.classes.map(({ arrivals }) => arrivals));
    const limit = answer(model, network).measures.maxArrivalRate / rate;
    fc.pre(load * limit > 1e-29 && limit < 1e29);
    const traffic = load * limit;
    const { measures, refused } = answer(model, { ...network, traffic });
    expect(refused).toBeUndefined();
    expectClose(measures.bottleneckUtilization, load);
    expectClose(measures.meanResponseTime * rate * traffic, measures.totalJobs);
    for (const [k, { arrivals, routing }] of network.classes.entries()) {
      const flows = measures.arrivalRate[k];
      expectClose(
        arrivals.map((gamma, j) => traffic * gamma + total(flows.map((flow, i) => flow * routing[i][j]))),
        flows,
      );
    }
    expect(answer(model, { ...network, traffic: limit }).refused.status).toBe('unstable');
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each(['fcfs', 'ps', 'lcfs'])('one %s station with feedback is an M/M/1 queue', (type) => {
  const { measures } = answer(model, oneStation(station(type), 1, 0.2, 0.75));
  expectClose([measures.totalJobs, measures.stationResponseTime, measures.maxArrivalRate], [4, 1, 1.25]);
});

test('a loop that is left once in 2^40 rounds loses no digits', () => {
  expectClose(answer(model, oneStation(station('delay'), 1, 1, 1 - 2 ** -40)).measures.totalJobs, 2 ** 40, 1e-14);
});

test('slots give the mean stock, the refills and the net count', () => {
  const stocked = { ...station('fcfs'), slots: 10 };
  expect(answer(model, oneStation(stocked, 2, 0.25)).measures).toMatchObject({
    meanSlots: [5.5],
    refillRate: [0.2],
    netJobs: [-4.5],
  });
  expect(answer(model, oneStation(stocked, 0, 0.25)).measures).toMatchObject({
    meanSlots: [10],
    meanResponseTime: null,
  });
  expect(answer(model, oneStation(station('ps'), 2, 0.25)).measures.meanSlots).toEqual([null]);
});

test('an unstable network names each station at fault and the cure, and keeps its loads', () => {
  const { refused, measures } = answer(model, reference.find(({ status }) => status === 'unstable').params);
  expect(refused.message).toMatch(/Node 3 .* needs 6 servers; Node 2 .* needs 2 servers.* below 6\.508/);
  expect(refused.message).not.toContain('Node 1');
  expect(Object.keys(measures)).toEqual(['maxArrivalRate', 'offeredLoad']);
});

test('a trap is a fault only if jobs can reach it, and rounding is no way out', () => {
  const pathsOf = (routing) =>
    model
      .validate(
        complete(model, { stations: Array(3).fill(station('ps')), classes: [{ arrivals: [1, 0, 0], routing }] }),
      )
      .map(({ path }) => path);
  const whole = [0.7, 0.2, 0.1];
  expect(
    pathsOf([
      [0, 0, 0],
      [0, 1, 0],
      [0, 0, 0],
    ]),
  ).toEqual([]);
  expect(
    pathsOf([
      [0, 0.1, 0],
      [0, 1, 0],
      [0, 0, 0],
    ]),
  ).toEqual(['classes.0.routing.1']);
  expect(pathsOf([whole, whole, whole])).toEqual(['classes.0.routing.0']);
  expect(
    pathsOf([
      [0, 0, 0],
      [0, 0, 0],
      [0.5, 0.6, 0],
    ]),
  ).toEqual(['classes.0.routing.2']);
});

test('the load figure keeps its curves past the limit, and leaves them to simulation without product form', () => {
  const drawn = (given) => drawFigure(model, 'load', complete(model, given)).picture.panels[0];
  const overloaded = drawn({ traffic: 2 });
  expect(overloaded.marks).toEqual([]);
  expect(overloaded.series[0].x.at(-1)).toBeLessThan(overloaded.unstable[0][0]);
  expect(drawn(reference.find(({ status }) => status === 'unsupported').params).series[0].simulatedOnly).toBe(true);
});

test('the example’s table explains each printed value that differs', () => {
  for (const [label, printed, exact, remark] of drawFigure(model, 'example', PAPER_EXAMPLE).picture.panels[0].rows) {
    if (remark === '') expect(Math.abs(exact - printed), label).toBeLessThan(0.000501);
  }
});
