import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { solveScenario } from '#scenario/answer';
import { drawFigure, WORKING } from '#scenario/draw';
import { rescaled } from '#scenario/testing/models';
import { model as general } from '../../general-queue/model';
import { model as mixed } from '../mixed-network/model';
import { toMixed, withClassAdded } from '../shared/conversions';
import { writeJmva } from '../shared/file-format/write';
import { answer, anyStation, complete, listOf, station, total, withProductForm } from '../shared/testing/networks';
import { simulated } from '../shared/testing/simulated';
import { withNewClass } from '../shared/view/editor/edits/classes';
import { model } from './model';

const decomposed = (params) => answer(model, { ...params, method: 'decomposition' }).measures;
const line = model.presets.find(({ label }) => /General times/.test(label)).params;
const fcfs = (count) => Array.from({ length: count }, () => station('fcfs'));
const series = (count) => fcfs(count).map((_, i) => fcfs(count).map((_, j) => Number(j === i + 1)));
const tandem = (fields, stations = fcfs(fields.serviceTimes.length)) => ({
  stations,
  classes: [{ arrivals: stations.map((_, i) => Number(i === 0)), routing: series(stations.length), ...fields }],
});

const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
const anyClass = fc.record({
  arrivals: listOf(3, hundredths(0, 10)),
  arrivalScv: hundredths(0, 500),
  serviceTimes: listOf(3, hundredths(0, 30)),
  serviceScvs: listOf(3, hundredths(0, 500)),
  routing: listOf(3, listOf(3, hundredths(0, 25))),
});
const anyNetwork = fc.record({
  stations: listOf(3, anyStation(fc.integer({ min: 1, max: 4 }))),
  classes: fc.array(anyClass, { minLength: 1, maxLength: 3 }),
});
const forAll = (check) => fc.assert(fc.property(anyNetwork, check), { seed: 1, numRuns: 60 });

describe('the decomposition', () => {
  test('gives a line the SCVs and the time that are worked by hand', () => {
    const found = decomposed(tandem({ arrivalScv: 0.5, serviceTimes: [0.8, 0.5], serviceScvs: [2, 0] }));
    // 0.36 × 0.5 + 0.64 × 2, and then 0.75 × 1.46.
    expectClose(found.stationArrivalScv, [0.5, 1.46], 1e-12);
    expectClose(found.stationDepartureScv, [1.46, 1.095], 1e-12);
    expectClose(found.meanResponseTime, 1.25 * 4 * 0.8 + 0.8 + 0.73 * 0.5 + 0.5, 1e-12);
  });

  test('solves a loop as repeated substitution does', () => {
    const [rate, rho] = [0.4 / 0.9, [0.8, 0.7 / 0.9, 0.6 / 0.9]];
    const leaving = (i, scv, c, service) =>
      1 + (1 - rho[i] ** 2) * (scv - 1) + (rho[i] ** 2 * (service - 1)) / c ** 0.5;
    let [milling, inspection] = [1, 1];
    for (let round = 0; round < 50; round++) {
      milling = (0.4 * leaving(0, 0.5, 1, 2) + 0.1 * rate * (0.1 * leaving(2, inspection, 1, 0.25) + 0.9)) / rate;
      inspection = leaving(1, milling, 2, 0.5);
    }
    expectClose(decomposed(line).stationArrivalScv, [0.5, milling, inspection], 1e-12);
  });

  test('is the general queue at one station', () => {
    const alone = { lambda: 1, meanService: 2.4, servers: 3, arrivalScv: 2.5, serviceScv: 0.3 };
    const network = tandem({ arrivalScv: 2.5, serviceTimes: [2.4], serviceScvs: [0.3] }, [station('fcfs', 3)]);
    expectClose(decomposed(network).meanResponseTime, answer(general, alone).measures.meanResponseTime, 1e-12);
  });

  test('gives Poisson classes at one server the Pollaczek–Khinchine wait', () => {
    const classes = [
      { arrivals: [0.3], serviceTimes: [2], serviceScvs: [0] },
      { arrivals: [0.5], serviceTimes: [0.4], serviceScvs: [3] },
      { arrivals: [1], serviceTimes: [0] },
    ];
    const wait = (0.3 * 4 + 0.5 * 4 * 0.16) / (2 * 0.2);
    expectClose(decomposed({ stations: fcfs(1), classes }).classResponseTime, [wait + 2, wait + 0.4, wait], 1e-12);
  });

  test('has no wait in a line whose times are all constant', () => {
    const found = decomposed(tandem({ arrivalScv: 0, serviceTimes: [0.9, 0.3, 0.7], serviceScvs: [0, 0, 0] }));
    expect([found.stationWaitingTime, found.stationDepartureScv]).toEqual([
      [0, 0, 0],
      [0, 0, 0],
    ]);
  });

  test('gives each entrance a stream of its own, but splits the one stream of a class with visit ratios', () => {
    const jobs = { arrivals: [0.25, 0.75, 0], arrivalScv: 5, serviceTimes: [0.1, 0.1, 0.1] };
    const scvs = (fields) => decomposed({ stations: fcfs(3), classes: [{ ...jobs, ...fields }] }).stationArrivalScv;
    expect(scvs({})).toEqual([5, 5, null]);
    expect(scvs({ visits: [0.25, 0.75, 0] })).toEqual([2, 4, null]);
  });

  test('is exact under product form, whatever the SCVs away from FCFS stations', () => {
    forAll((given) => {
      const { stations, classes } = withProductForm(given);
      const exponentialAtFcfs = (scvs) => scvs.map((scv, i) => (stations[i].type === 'fcfs' ? 1 : scv));
      const params = {
        stations,
        classes: classes.map((each) => ({ ...each, arrivalScv: 1, serviceScvs: exponentialAtFcfs(each.serviceScvs) })),
      };
      const [exact, found] = [answer(model, params).measures, decomposed(params)];
      for (const id of ['meanResponseTime', 'meanJobs', 'classResponseTime', 'utilization'])
        expectClose(found[id], exact[id], 1e-9, id);
    });
  });

  test('keeps Little’s law, and does not depend on the unit of time or on halving a class', () => {
    forAll((given) => {
      const params = complete(model, { ...given, method: 'decomposition' });
      const found = decomposed(params);
      const rates = params.classes.map(({ arrivals }) => total(arrivals));
      expectClose(total(found.classResponseTime.map((time, k) => time * rates[k])), found.totalJobs, 1e-9);
      const half = { ...params.classes[0], arrivals: params.classes[0].arrivals.map((rate) => rate / 2) };
      const halved = { ...params, classes: [half, half, ...params.classes.slice(1)] };
      for (const same of [rescaled(model.parameters, params, 1e6), halved])
        expectClose(decomposed(same).stationJobs, found.stationJobs, 1e-9);
    });
  });

  test('has a working whose lines are the solver’s', () => {
    forAll((given) => {
      const params = complete(model, { ...given, method: 'decomposition' });
      const found = decomposed(params);
      const parts = model.working(params).flatMap((step) => step.parts);
      for (const { measure, value, approximate } of parts.filter((part) => part.measure)) {
        const [id, i] = measure.split('.');
        expect(value, measure).toBeCloseTo(i ? found[id][i] : found[id], 9);
        expect(Boolean(approximate), measure).toBe(Boolean(model.measures[id].approximate));
      }
    });
  });

  test.each([
    [{ capacity: 3 }, /Oven has a finite capacity/],
    [{ speeds: [1, 2] }, /Oven has load-dependent rates/],
  ])('refuses %j by name, unless nobody goes there', (extra, message) => {
    const params = tandem({ serviceTimes: [0.5, 0.5] }, [station('fcfs'), { name: 'Oven', ...extra }]);
    const { refused } = answer(model, { ...params, method: 'decomposition' });
    expect(refused).toEqual({ status: 'unsupported', message: expect.stringMatching(message) });
    params.classes[0].routing[0][1] = 0;
    expect(decomposed(params)).toMatchObject({ meanResponseTime: 1, stationArrivalScv: [1, null] });
  });

  test('refuses a loop that is beyond double precision', () => {
    const classes = [{ arrivals: [1], arrivalScv: 2, serviceTimes: [1e-30], visits: [1e20] }];
    expect(answer(model, { stations: fcfs(1), classes, method: 'decomposition' }).refused.status).toBe('too-large');
  });

  test('is labelled in answers and on axes, but for what the traffic equations give', async () => {
    const measures = ['meanResponseTime', 'stationArrivalScv', 'stationUtilization'];
    const { approximate } = await solveScenario({ model: 'open-network', params: line, measures });
    expect(approximate).toEqual(measures.slice(0, 2));
    const flags = (figure) => drawFigure(model, figure, line).picture.panels.map(({ y }) => Boolean(y.approximate));
    expect([flags('load'), flags('stations')]).toEqual([
      [true, false],
      [false, true],
    ]);
  });
});

describe('the exact method', () => {
  const bursty = complete(model, tandem({ arrivalScv: 3, serviceTimes: [0.5] }));

  test('names the decomposition, and offers it, only where that would answer', () => {
    const variable = tandem({ serviceTimes: [0.5], serviceScvs: [2] });
    const finite = { ...variable, stations: [{ capacity: 3 }] };
    for (const [params, helps] of [
      [variable, true],
      [bursty, true],
      [finite, false],
    ]) {
      expect(answer(model, params).refused.message.includes('decomposition')).toBe(helps);
      expect(model.offer(complete(model, params))?.params).toEqual(helps ? { method: 'decomposition' } : undefined);
    }
    expect(model.offer(complete(model, {}))).toBeNull();
  });

  test('never ignores the SCV of arrivals', () => {
    const refusal = { status: 'unsupported', message: expect.stringContaining('not Poisson') };
    expect(answer(model, bursty).refused).toEqual(refusal);
    expect(answer(model, { ...bursty, stations: [{ capacity: 3 }] }).refused).toEqual(refusal);
    expect(drawFigure(model, WORKING, bursty).refused).toEqual(refusal);
    for (const params of [toMixed(bursty), withClassAdded(bursty, 'closed')])
      expect(answer(mixed, params).refused).toEqual(refusal);
    expect(() => writeJmva({ ...bursty, method: 'decomposition' })).toThrow('not Poisson');
    expect(answer(model, bursty).measures.balancedResponseUpperBound).toEqual([null]);
  });
});

test('adding an open class keeps the method', () => {
  expect(withNewClass({ model: 'open-network', params: line }, 'open').params.method).toBe('decomposition');
});

describe('the simulator', () => {
  test('has renewal arrivals: D/M/1 has its exact wait', () => {
    let root = 0.5;
    for (let round = 0; round < 200; round++) root = Math.exp((root - 1) / 0.7);
    const { estimate, halfWidth } = simulated(model, tandem({ arrivalScv: 0, serviceTimes: [0.7] })).meanResponseTime;
    expect(Math.abs(estimate - 0.7 / (1 - root))).toBeLessThan(2 * halfWidth);
    expect(halfWidth).toBeLessThan(0.05);
  });

  test.each([
    [{}, [3, 3]],
    [{ visits: [0.25, 0.75] }, [1.5, 2.5]],
  ])('measures the SCVs of the streams of %j', (fields, expected) => {
    const classes = [{ arrivals: [0.25, 0.75], arrivalScv: 3, serviceTimes: [1, 1], serviceScvs: [0, 2], ...fields }];
    const found = simulated(model, { stations: fcfs(2), classes, method: 'decomposition' });
    expectClose(found.stationArrivalScv.estimate, expected, 0.05);
    expectClose(found.stationServiceScv.estimate, [0, 2], 0.05);
  });

  const twoClasses = [0.2, 1.2].map((time) => ({ arrivals: [0.5, 0], serviceTimes: [time, 0.7], routing: series(2) }));
  // The manual's table: the error of the mean time in system, in percent.
  test.each([
    ['the preset', line, 3],
    ['two classes', { stations: fcfs(2), classes: twoClasses }, -1],
    ['sharing', tandem({ arrivalScv: 3, serviceTimes: [0.7], serviceScvs: [4] }, [station('ps')]), -8],
    ['even arrivals', tandem({ arrivalScv: 0, serviceTimes: [0.5] }), 20],
    ['a self-loop', tandem({ serviceTimes: [0.35], serviceScvs: [0], routing: [[0.5]] }), -27],
    ['constant times in series', tandem({ serviceTimes: [0.7, 0.7], serviceScvs: [0, 0] }), 19],
    ['bursts through a constant time', tandem({ arrivalScv: 8, serviceTimes: [0.7, 0.8], serviceScvs: [0, 1] }), -14],
  ])('finds the error that the manual states for %s', (_name, params, percent) => {
    const { estimate, halfWidth } = simulated(model, params, 600_000).meanResponseTime;
    const implied = decomposed(params).meanResponseTime / (1 + percent / 100);
    expect(Math.abs(implied - estimate)).toBeLessThan(2 * halfWidth + 0.005 * estimate);
  });
});
