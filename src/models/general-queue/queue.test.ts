import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectDigits } from '#math/testing/digits';
import { openAny, solveScenario } from '#scenario/answer';
import { drawFigure, WORKING } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { varied } from '#scenario/explore/varied';
import { linkTo } from '#scenario/link/link';
import { complete } from '#scenario/testing/known-cases';
import { anyParams, nonFinite, rescaled } from '#scenario/testing/models';
import { workloadOf } from '#scenario/workload';
import { model } from './model';
import { SHAPES, solved } from './testing/solved';

const uniform = { kind: 'uniform', low: 2, high: 6 };

test.each([
  [{ arrivals: { kind: 'poisson' }, service: { kind: 'erlang', stages: 1 } }, 'M/M/1'],
  [{ arrivals: SHAPES[0], service: SHAPES[2], servers: 2, capacity: 5 }, 'E₃/H₂/2/5'],
  [{ batch: { kind: 'geometric' }, serviceScv: 0, setup: {}, outages: {} }, 'Mˣ/D/1 with set-up times and breakdowns'],
])('%j is %s', (given, name) => expect(model.describe(complete(model, given))).toBe(name));

test('interarrival times with a mean of their own and the arrival rate follow each other', () => {
  const params = complete(model, { arrivals: uniform });
  expect(params).toMatchObject({ lambda: 0.25, arrivalScv: expect.closeTo(1 / 12, 14) });
  expect(complete(model, { arrivals: uniform, lambda: 0.5 }).arrivals).toEqual({ ...uniform, low: 1, high: 3 });
  expect(varied(model, params, { 'arrivals.high': 8 }).lambda).toBe(0.2);
  expect(varied(model, params, { lambda: 0.125 }).arrivals).toEqual({ ...uniform, low: 4, high: 12 });
});

test('the SCV follows any shape, and stays valid in a link', async () => {
  const params = complete(model, { serviceScv: 7, service: SHAPES[0], arrivals: SHAPES[3] });
  expect(params).toMatchObject({ serviceScv: expect.closeTo(1 / 3, 10), arrivalScv: 0.3 });
  expect(varied(model, params, { 'service.stages': 4 }).serviceScv).toBe(0.25);
  const extreme = complete(model, { service: { kind: 'pareto', alpha: 1, spread: 1e12 } });
  expect((await openAny(linkTo(model, extreme))).unused).toEqual([]);
  expect(solved(extreme).effectiveScv).toBeGreaterThan(extreme.serviceScv);
});

test('an addition of size 0, or batches of one, change nothing', () => {
  const idle = {
    batch: { kind: 'geometric', mean: 1 },
    setup: { mean: 0 },
    vacation: { mean: 0 },
    outages: { meanRepair: 0 },
  };
  expect(solved({ ...idle, servers: 2 })).toEqual(solved({ servers: 2 }));
});

test('breakdowns give Factory Physics’ effective SCV, and outside M/G/1 its approximation', async () => {
  const params = {
    lambda: 0.04,
    meanService: 15,
    arrivalScv: 0.5,
    serviceScv: 0.05,
    outages: { meanUp: 744, meanRepair: 248 },
  };
  const { measures, approximate } = await solveScenario({ model: 'general-queue', params });
  expect(measures).toMatchObject({ availability: 0.75, effectiveService: 20, utilization: 0.8 });
  expectDigits(measures.effectiveScv, 0.05 + (2 * 0.75 * 0.25 * 248) / 15, 12);
  expectDigits(measures.meanWaitingTime, ((0.5 + 6.25) / 2) * 4 * 20, 12);
  expect(approximate).toContain('meanWaitingTime');
});

test.each([
  [{ batch: { kind: 'constant' } }, 'unstable', /every customer in a batch.*of batches below 0.5/],
  [{ outages: { meanUp: 3, meanRepair: 1 } }, 'unstable', /counting repairs.*below 0.75/],
  [{ servers: 3, capacity: 2 }, 'invalid', /Raise it to at least 3/],
  [{ servers: 2, setup: {} }, 'unsupported', /Use one server/],
  [{ batch: { kind: 'discrete', values: [1, 2], probabilities: [0, 0] } }, 'invalid', /Batch sizes.*add up to 0/],
  [{ batch: { kind: 'discrete', values: [1.5], probabilities: [1] } }, 'invalid', /whole number/],
  [{ arrivals: { ...uniform, low: 7 } }, 'invalid', /Interarrival times: the longest/],
  [{ arrivals: { kind: 'ph', b: [1], S: [[1]] } }, 'invalid', /Interarrival times: Row 1/],
])('%j is refused with its cure', async (params, status, message) => {
  expect(await solveScenario({ model: 'general-queue', params })).toMatchObject({
    status,
    message: expect.stringMatching(message),
  });
});

test('only the plain queue offers its workload to other models', () => {
  for (const added of [
    { batch: { kind: 'constant' } },
    { setup: {} },
    { vacation: {} },
    { outages: {} },
    { capacity: 5 },
  ])
    expect(workloadOf(model, complete(model, added))).toBeNull();
  expect(workloadOf(model, complete(model, { arrivals: SHAPES[0] })).arrivalScv).toBe(1 / 3);
});

test('a change of the unit of time changes nothing else', () => {
  const ids = Object.keys(model.measures);
  const property = fc.property(anyParams(model), (params) => {
    const [before, after] = [params, rescaled(model.parameters, params, 64)].map(
      (at) => evaluate(model, at, ids).measures,
    );
    expect(Object.keys(after)).toEqual(Object.keys(before));
    for (const [id, value] of Object.entries(before)) {
      const factor = { time: 64, rate: 1 / 64 }[model.measures[id].dimension] ?? 1;
      if (value) expectDigits(after[id], factor * value, 7, id);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('every preset draws every figure, or says why not', () => {
  for (const { label, params } of model.presets) {
    for (const figure of [...Object.keys(model.figures), WORKING]) {
      const { picture, refused } = drawFigure(model, figure, complete(model, params), { coarse: true });
      expect(nonFinite(picture), label).toEqual([]);
      if (refused) expect(`${figure} ${refused.status}`, label).toBe('approximations unsupported');
    }
  }
});
