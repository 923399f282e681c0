import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '#math/grid';
import { expectClose } from '#math/testing/close';
import { drawFigure } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { defaultParams } from '#scenario/resolve';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { less } from '#simulation/totals';
import { model } from './model';
import { DISCIPLINES } from './parameters';

const ids = Object.keys(model.measures);
const jobs = (lambda, meanService, scv = 1, cost = 1) => ({ name: '', lambda, meanService, scv, cost });
const system = (discipline, servers, ...classes) => ({ discipline, servers, classes, traffic: 1 });
const solved = (params) => evaluate(model, params, ids).measures;

describe.each(Object.keys(DISCIPLINES))('%s', (discipline) => {
  test('simulation brackets one server, and three', () => {
    expectAgreement(model, system(discipline, 1, jobs(0.2, 1, 0, 3), jobs(0.1, 2, 3), jobs(0.5, 0.5, 0.5)), ids, {
      events: 400_000,
    });
    expectAgreement(model, system(discipline, 3, jobs(0.5, 2, 1, 2), jobs(0.3, 2), jobs(0.3, 2)), ids, {
      events: 400_000,
    });
  });

  test('unequal servers’ work is left to simulation', () => {
    expect(evaluate(model, system(discipline, 2, jobs(0.2, 1), jobs(0.2, 2)), ids).refused.status).toBe('unsupported');
  });
});

test.each([
  system('non-preemptive', 1, jobs(0.4, 1), jobs(0.5, 2, 0), jobs(0.1, 9)),
  system('preemptive', 1, jobs(0.4, 1), jobs(0.5, 2, 0), jobs(0.1, 9)),
  system('non-preemptive', 2, jobs(1, 1), jobs(1.2, 1), jobs(0.1, 1)),
])('under overload the top class is stable, at the wait that a run finds: $discipline, $servers', (params) => {
  const { measures, refused } = evaluate(model, params, ids);
  expect(refused.message).toMatch(/only #1 is still stable/);
  const run = model.simulator.start(params, seededRandom(1));
  run.advance(20_000);
  const before = run.totals();
  run.advance(500_000);
  const [simulated] = model.simulator.estimate(less(run.totals(), before), params).classWaitingTime;
  expect(measures.classWaitingTime.map((wait) => wait && wait / simulated)).toEqual([expect.closeTo(1, 1), null, null]);
});

test.each(model.presets)('$label: under overload the working reaches every stable class', ({ params }) => {
  for (const discipline of Object.keys(DISCIPLINES)) {
    for (const traffic of [1.3, 1.5, 2, 4, 12]) {
      const at = { ...defaultParams(model), ...params, discipline, traffic };
      const lines = model.working(at).flatMap(({ parts }) => parts);
      const worked = at.classes.map((_, k) => lines.find(({ measure }) => measure === `classResponseTime.${k}`));
      expectClose(
        worked.map((line) => line?.value ?? null),
        solved(at).classResponseTime,
      );
    }
  }
});

test('the formula for an overloaded server counts the long jobs only for the time that they get', () => {
  const [rho1, R1, residual2] = [1.2 * 0.25, 1.2 * 0.25 ** 2, 4];
  const [wait] = solved(system('non-preemptive', 1, jobs(1.2, 0.25), jobs(0.225, 4))).classWaitingTime;
  expectClose(wait, (R1 + (1 - rho1) * residual2) / (1 - rho1));
});

test('a class too small to move the load still has its wait', () => {
  const waitAt = (lambda) => solved(system('preemptive', 5, jobs(3, 1), jobs(lambda, 1))).classWaitingTime[1];
  expect(waitAt(1e-20) / waitAt(1e-4)).toBeCloseTo(1, 3);
});

const between = (min, max) => fc.double({ min, max, noNaN: true });
const anyClasses = fc
  .array(fc.tuple(between(0.01, 0.24), between(0.1, 10), between(0, 8), between(0, 10)), { minLength: 2, maxLength: 4 })
  .map((rows) => rows.map(([load, mean, scv, cost]) => jobs(load / mean, mean, scv, cost)));

test('the conservation law holds without preemption, and with it for exponential service', () => {
  const property = fc.property(anyClasses, (classes) => {
    const weighted = (discipline, list) => solved(system(discipline, 1, ...list)).weightedWait;
    const rho = sum(classes.map((c) => c.lambda * c.meanService));
    const W0 = sum(classes.map((c) => (c.lambda * (1 + c.scv) * c.meanService ** 2) / 2));
    for (const list of [classes, classes.toReversed()])
      expect(weighted('non-preemptive', list) / ((rho * W0) / (1 - rho))).toBeCloseTo(1, 10);
    const exponential = classes.map((c) => ({ ...c, scv: 1 }));
    expect(weighted('preemptive', exponential) / weighted('fcfs', exponential)).toBeCloseTo(1, 10);
  });
  fc.assert(property, { seed: 1 });
});

test('without preemption the conservation law holds on several servers too', () => {
  const classes = [jobs(0.5, 2), jobs(0.1, 2), jobs(0.7, 2)];
  const weighted = (discipline, list) => solved(system(discipline, 3, ...list)).weightedWait;
  for (const list of [classes, classes.toReversed()])
    expectClose(weighted('non-preemptive', list), weighted('fcfs', classes));
});

test('without preemption no order costs less than the cμ rule’s', () => {
  const property = fc.property(anyClasses, (classes) => {
    const [{ rows }] = drawFigure(model, 'orders', system('non-preemptive', 1, ...classes)).picture.panels;
    expect(rows.find((row) => row[3] === 'cμ rule')[1]).toBeLessThanOrEqual(rows[0][1] * (1 + 1e-12));
  });
  fc.assert(property, { seed: 1 });
});

test('each curve against the load ends where its class and those above fill the server', () => {
  const [{ series }] = drawFigure(model, 'load', defaultParams(model)).picture.panels;
  const ends = series.map(({ x, y }) => x[y.findLastIndex((time) => time !== null)]);
  expect(ends).toEqual([1.5, expect.closeTo(0.8 / 0.6, 1), expect.closeTo(1, 2)]);
});

test('the intervals are honest', () =>
  expectHonestIntervals(model, { ...defaultParams(model), traffic: 0.6 }, { events: 50_000 }));
