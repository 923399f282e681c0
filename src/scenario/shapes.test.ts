import { describe, expect, test } from 'vitest';
import { expectAgreement } from '#simulation/testing/agreement';
import { openAny, solveScenario } from './answer';
import { drawFigure, WORKING } from './draw';
import { varied } from './explore/varied';
import { resolveParams } from './resolve';
import { fromScv, meanBehind, SPREADS, toScv, withSpreadsHeld } from './spread';
import { modelNamed } from './testing/models';

const [general, scheduling, priorities] = ['general-queue', 'scheduling', 'priorities'].map(modelNamed);
const uniform = { kind: 'uniform', low: 2, high: 6 };
const table = { kind: 'discrete', values: [1, 3, 10], probabilities: [0.5, 0.3, 0.2] };
const at = (model, params) => resolveParams(model, params).params;

describe('a service time with values of its own', () => {
  test.each([
    [uniform, (0.2 * (16 + 16 / 12)) / (2 * 0.2)],
    [table, (0.2 * (0.5 + 2.7 + 20)) / (2 * 0.32)],
  ])('gives the Pollaczek–Khinchine wait in every model that takes it %#', async (service, wait) => {
    const scenarios = [
      { model: 'general-queue', params: { lambda: 0.2, service } },
      { model: 'scheduling', params: { lambda: 0.2, sizes: service, policy: 'fcfs' } },
      { model: 'priorities', params: { classes: [{ lambda: 0.2, service }] } },
    ];
    for (const scenario of scenarios)
      expect((await solveScenario(scenario)).measures.meanWaitingTime).toBeCloseTo(wait, 10);
    expectAgreement(general, at(general, scenarios[0].params), ['meanWaitingTime', 'conditionalWait'], {
      events: 500_000,
    });
  });

  test.each(['sjf', 'psjf', 'srpt', 'las'])('agrees with a simulation of %s, and with its working', (policy) => {
    for (const sizes of [uniform, { ...uniform, low: 0 }, table]) {
      const params = at(scheduling, { lambda: 0.18, sizes, policy, jobSize: 3 });
      expectAgreement(scheduling, params, ['meanResponseTime', 'responseTimeAtSize'], { events: 300_000 });
      const lines = drawFigure(scheduling, WORKING, params).picture.panels[0].steps.flatMap(({ parts }) => parts);
      expect(lines.find(({ measure }) => measure === 'responseTimeAtSize').value).toBeCloseTo(
        scheduling.solve(params).responseTimeAtSize(),
        9,
      );
    }
  });

  test('keeps its mean unless one is given, and then shows its rescaled values', async () => {
    expect(at(general, { service: uniform })).toMatchObject({ meanService: 4, serviceScv: expect.closeTo(1 / 12, 14) });
    expect(at(general, { service: uniform, meanService: 8 }).service).toEqual({ ...uniform, low: 4, high: 12 });
    const { scenario } = await openAny('#/general-queue?unit=h&service=uniform&service.low=2min&service.high=6min');
    expect(scenario.params.meanService).toBeCloseTo(4 / 60, 14);
  });

  test('and its mean follow each other through an edit', () => {
    const params = at(general, { service: uniform });
    expect(varied(general, params, { 'service.high': 10 })).toMatchObject({
      meanService: 6,
      serviceScv: expect.closeTo(4 / 27, 14),
    });
    expect(varied(general, params, { meanService: 2 }).service).toEqual({ ...uniform, low: 1, high: 3 });
    const classes = at(priorities, { classes: [{}, { service: table }] });
    expect(varied(priorities, classes, { 'classes.1.service.values.2': 5 }).classes[1].meanService).toBe(2.4);
  });

  test('is not taken for exponential because its SCV is 1', async () => {
    const service = { kind: 'discrete', values: [0, 2], probabilities: [0.5, 0.5] };
    const params = { lambda: 1.5, servers: 2, service };
    expect((await solveScenario({ model: 'general-queue', params })).approximate).toContain('meanWaitingTime');
    expect(general.describe(at(general, params))).toBe('M/G/2');
    expect((await solveScenario({ model: 'priorities', params: { servers: 2, classes: [{ service }] } })).status).toBe(
      'unsupported',
    );
  });

  test.each([
    [{ ...uniform, low: 7 }, /longest time is below the shortest/],
    [{ ...table, probabilities: [0.5, 0.3, 0.1] }, /add up to 0.9/],
    [{ ...table, values: [0, 0, 0] }, /every value that occurs is 0/],
    [{ ...table, values: [1, 2] }, /same size/],
  ])('is refused with its cure %#', async (service, message) => {
    const answer = await solveScenario({ model: 'general-queue', params: { lambda: 0.01, service } });
    expect(answer).toMatchObject({ status: 'invalid', message: expect.stringMatching(message) });
  });
});

describe('an SCV', () => {
  test('is the same stated in each way', () => {
    const stated = { scv: 0.25, cv: 0.5, deviation: 2, variance: 4 };
    for (const spread of Object.keys(SPREADS))
      expect([toScv(spread, stated[spread], 4), fromScv(spread, 0.25, 4)]).toEqual([0.25, stated[spread]]);
  });

  test.each([
    ['general-queue', { lambda: 0.25 }, 'arrivalScv', 4],
    ['general-queue', { meanService: 3 }, 'serviceScv', 3],
    ['general-queue', {}, 'servers', undefined],
    ['scheduling', { meanService: 0.5 }, 'sizes.scv', 0.5],
    ['scheduling', { sizes: { kind: 'erlang' } }, 'sizes.stages', undefined],
    ['priorities', {}, 'classes.1.scv', 2],
    [
      'open-network',
      { stations: [{}, {}], classes: [{ serviceTimes: [0, 7], serviceScvs: [1, 1] }] },
      'classes.0.serviceScvs.1',
      7,
    ],
  ])('finds its mean in %s, at %j %s', (id, params, path, mean) => {
    expect(meanBehind(modelNamed(id), at(modelNamed(id), params), path)).toBe(mean);
  });

  test('moves with the mean where the user has stated a standard deviation', () => {
    const before = at(general, { meanService: 1, serviceScv: 2.25 });
    const held = (spread) =>
      withSpreadsHeld(general, before, { ...before, meanService: 4.5 }, [['serviceScv', spread]]).serviceScv;
    expect([held('deviation'), held('variance'), held('cv')]).toEqual([
      expect.closeTo(1 / 9, 14),
      expect.closeTo(1 / 9, 14),
      2.25,
    ]);
  });
});
