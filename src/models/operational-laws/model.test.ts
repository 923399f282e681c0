import fc from 'fast-check';
import { Matrix, SVD } from 'ml-matrix';
import { expect, test } from 'vitest';
import { builtInLessons } from '#lessons/built-in';
import { solveScenario } from '#scenario/answer';
import { drawFigure, WORKING } from '#scenario/draw';
import { withValue } from '#scenario/paths';
import { resolveParams } from '#scenario/resolve';
import { inferenceOf, undetermined } from './inference';
import { model } from './model';
import { variablesOf } from './parameters';

const solved = (params) => solveScenario({ model: 'operational-laws', params });
const complete = (params) => resolveParams(model, params).params;
const counters = {
  given: { period: 1800, completions: 900, users: 20, thinkTime: 30 },
  stations: [{ name: 'Disk', busyTime: 1080, stationCompletions: 27_000 }],
};

test('counters give the response time, the demand and the highest throughput', async () => {
  const near = (value) => expect.closeTo(value, 12);
  expect((await solved(counters)).measures).toMatchObject({
    responseTime: near(10),
    jobs: near(5),
    demand: [near(1.2)],
    visits: [near(30)],
    serviceTime: [near(0.04)],
    residenceTime: [null],
    maxThroughput: near(1 / 1.2),
    saturationUsers: near(26),
  });
  expect(undetermined(complete(counters))).toBe('Still undetermined: at Disk, the queue length and residence time.');
});

/** Every quantity of a two-station system, from those that are free. */
function systemAt([T, C, Z, ...own]) {
  const X = C / T;
  const stations = [0, 1].map((k) => {
    const [Ck, Bk, Rk] = own.slice(3 * k);
    return {
      busyTime: Bk,
      stationCompletions: Ck,
      stationThroughput: Ck / T,
      visits: Ck / C,
      serviceTime: Bk / Ck,
      demand: Bk / C,
      utilization: Bk / T,
      stationJobs: X * Rk,
      residenceTime: Rk,
    };
  });
  const R = own[2] + own[5] + (own[6] ?? 0);
  return {
    given: { period: T, completions: C, throughput: X, responseTime: R, jobs: X * R, users: X * (R + Z), thinkTime: Z },
    stations,
  };
}

test.each([
  ['all', [100, 50, 7, 400, 60, 2.3, 90, 35, 1.1]],
  ['some', [100, 50, 7, 400, 60, 2.3, 90, 35, 1.1, 0.6]],
])('with coverage %s, exactly what the givens determine is found, at its true value', (coverage, free) => {
  const blank = { given: {}, stations: [{ name: 'A' }, { name: 'B' }], coverage };
  const variables = variablesOf(blank);
  const valuesAt = (point) =>
    variables.map(({ id, k }) => (k === undefined ? systemAt(point).given : systemAt(point).stations[k])[id]);
  const truth = valuesAt(free);
  // A quantity is determined if its gradient lies in the span of the givens' gradients.
  const moved = (j, by) => valuesAt(free.with(j, free[j] * by));
  const gradients = variables.map((_, i) =>
    free.map((_, j) => Math.log(moved(j, 1 + 1e-5)[i] / moved(j, 1 - 1e-5)[i]) / 2e-5),
  );
  const rank = (rows) =>
    new SVD(new Matrix(rows.map((i) => gradients[i])), { autoTranspose: true }).diagonal.filter((value) => value > 1e-6)
      .length;
  const property = fc.property(fc.subarray([...variables.keys()], { minLength: 1, maxLength: 9 }), (chosen) => {
    const { facts, problems } = inferenceOf(
      chosen.reduce((params, i) => withValue(params, variables[i].path, truth[i]), blank),
    );
    expect(problems).toEqual([]);
    for (const [i, { path }] of variables.entries()) {
      const wanted = rank([...chosen, i]) === rank(chosen) ? expect.closeTo(truth[i], 8) : undefined;
      expect(facts.get(path)?.value, `${path} from ${chosen.map((j) => variables[j].path)}`).toEqual(wanted);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500, endOnFailure: true });
});

test.each([
  [
    { given: { throughput: 5, period: 10, completions: 51 } },
    /completions is 51, but from the throughput and the period it is 50|throughput is 5, but from the completions and the period it is 5.1/,
  ],
  [
    { given: { throughput: 5 }, stations: [{ name: 'Disk', visits: 20, serviceTime: 0.025, utilization: 0.5 }] },
    /utilization of Disk is 0.5, but from .*throughput.* it is 2.5/,
  ],
  [
    { given: { throughput: 5 }, stations: [{ name: 'CPU', demand: 0.3 }] },
    /utilization of CPU would be 1.5, but it cannot be above 1/,
  ],
  [{ given: { throughput: 1, users: 5, thinkTime: 6 } }, /response time would be -1/],
  [{ given: { users: 5, jobs: 6, thinkTime: 1 } }, /throughput would be -1/],
  [{ given: { users: 5, jobs: 6 } }, /users.*jobs in system|jobs in system.*users/],
  [{ given: { users: 5, jobs: 4, thinkTime: 0 } }, /differ by more than 1%/],
  [{ stations: [{ name: 'A', utilization: 1.2 }] }, /from 0 to 1/],
])('givens that contradict each other are refused, and named %#', async (params, message) => {
  expect(await solved(params)).toMatchObject({ status: 'invalid', message: expect.stringMatching(message) });
});

test('a contradiction marks each given that has a part in it, and no other', () => {
  const { problems } = inferenceOf(complete({ ...counters, given: { ...counters.given, throughput: 0.6 } }));
  expect(problems.map(({ path }) => path).sort()).toEqual(['given.completions', 'given.period', 'given.throughput']);
});

test('rounded measurements that agree within 1% are taken as they are', async () => {
  expect((await solved({ given: { throughput: 0.333, period: 30, completions: 10 } })).measures.throughput).toBe(0.333);
  expect((await solved({ given: { throughput: 1, users: 5, thinkTime: 5.02 } })).measures.responseTime).toBe(0);
});

test('the working names the law of each line', () => {
  const [, { parts }] = drawFigure(model, WORKING, complete(counters)).picture.panels[0].steps;
  const tags = Object.fromEntries(parts.map(({ measure, tag }) => [measure, tag]));
  expect(tags).toMatchObject({
    responseTime: 'response time: response time law',
    jobs: 'jobs in system: Little’s law',
    'visits.0': 'visit ratio of Disk: forced flow law',
    'demand.0': 'service demand of Disk: service demand law',
  });
});

test.each(model.presets.filter(({ params }) => params.stations?.[0].name !== 'Station 1' && params.stations))(
  '$label opens as a closed network whose exact throughput lies within the bounds',
  async ({ params: preset }) => {
    const params = complete({ ...preset, coverage: preset.coverage ?? 'all' });
    const [link] = model.related(params);
    const { measures } = await solveScenario({ model: link.model, params: link.params() });
    const own = (await solved(params)).measures;
    expect(measures.saturationPopulation[0]).toBeCloseTo(own.saturationUsers, 9);
    const [{ series }] = drawFigure(model, 'bounds', params).picture.panels;
    const [upper, lower] = series.slice(2).map(({ x, y }) => y[x.findIndex((users) => users >= own.users)]);
    expect(measures.totalThroughput).toBeLessThanOrEqual(upper * (1 + 1e-9));
    expect(measures.totalThroughput).toBeGreaterThan(0.97 * lower);
  },
);

test('in the lesson, a faster processor changes nothing, and a disk twice as fast does not double the limit', async () => {
  const limits = await Promise.all(
    builtInLessons['operational-laws'].steps
      .slice(1, 4)
      .map(async ({ scenario }) => (await solveScenario(scenario)).measures.maxThroughput),
  );
  expect(limits).toEqual([expect.closeTo(1 / 0.3, 12), expect.closeTo(1 / 0.3, 12), expect.closeTo(5, 12)]);
});
