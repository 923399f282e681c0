import { expect, test } from 'vitest';
import { linspace } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { drawFigure } from '#scenario/draw';
import { complete } from '#scenario/testing/known-cases';
import { expectRising, measureAt, stableScenarios } from '../testing/claims';
import { model } from './model';
import { solved, tailAt } from './testing/solved';

test('in M/G/1, constant service halves the wait and an scv of 4 multiplies it by 2.5, at any load', () => {
  for (const lambda of linspace(0.05, 0.95, 10)) {
    const [constant, usual, bursty] = [0, 1, 4].map((serviceScv) => solved({ lambda, serviceScv }).meanWaitingTime);
    expectDigits(constant, usual / 2, 12);
    expectDigits(bursty, 2.5 * usual, 12);
  }
});

test('the formula’s relative error vanishes as the load nears 1, and can be large at light loads', () => {
  const ratio = (given) => solved(given).meanWaitingTime / solved(given).gammaWaitingTime;
  for (const arrivalScv of [0, 0.3, 2, 8]) {
    for (const serviceScv of [0.1, 3, 8]) expectDigits(ratio({ lambda: 0.9999, arrivalScv, serviceScv }), 1, 3);
    expectDigits(ratio({ lambda: 19.99999, servers: 20, arrivalScv, serviceScv: 1 }), 1, 4);
  }
  expect(ratio({ lambda: 0.1, arrivalScv: 0.1, serviceScv: 1 })).toBeGreaterThan(10);
});

test('the manual’s numbers: E₂/M/1 and D/M/1 at a load of 0.5', () => {
  const erlang = solved({ lambda: 0.5, arrivalScv: 0.5, serviceScv: 1 });
  expectDigits(erlang.meanWaitingTime, 0.75, 12);
  expectDigits(erlang.gammaWaitingTime, (Math.sqrt(5) - 1) / 2, 12);
  const constant = complete(model, { lambda: 0.5, arrivalScv: 0, serviceScv: 1 });
  expect(solved(constant).meanWaitingTime).toBeCloseTo(0.255, 3);
  expectDigits(solved(constant).allenCunneenWait, 0.5, 12);
});

test('D/D/1 at a load of 1 has its point on the chart', () => {
  const { picture } = drawFigure(model, 'load', complete(model, { lambda: 1, arrivalScv: 0, serviceScv: 0 }));
  expect(picture.panels[0].marks).toEqual([{ x: 1, y: 0, current: true }]);
});

test('along the sliders, more variable service lengthens the exact wait of one server', () => {
  for (const params of stableScenarios(model, { servers: 1 }, 12)) {
    expectRising(
      [0, 1, 4].map((serviceScv) => measureAt(model, { ...params, serviceScv }, 'gammaWaitingTime')),
      params,
    );
  }
});

test('the manual’s numbers: E₂/M/1 by its shapes, M/D/1/7, and a machine that breaks down', () => {
  const erlang = { lambda: 0.5, arrivals: { kind: 'erlang', stages: 2 }, serviceScv: 1 };
  expect(solved(erlang).meanWaitingTime).toBeCloseTo(0.618, 3);
  expect(solved({ lambda: 1.2, serviceScv: 0, capacity: 7 }).blockingProbability).toBeCloseTo(0.181, 3);
  const machine = solved({ lambda: 0.6, serviceScv: 0, outages: { meanUp: 20, meanRepair: 4 } });
  expect([machine.effectiveService, machine.effectiveDeviation ** 2]).toEqual([
    expect.closeTo(1.2),
    expect.closeTo(1.6),
  ]);
});

test('for one server the two approximations are equal, and for several both become right in heavy traffic', () => {
  const alone = solved({ arrivalScv: 3 });
  expectDigits(alone.sakasegawaWait, alone.allenCunneenWait, 12);
  const heavy = solved({ lambda: 4.99999, servers: 5, arrivalScv: 0, serviceScv: 1 });
  expectDigits(heavy.sakasegawaWait, heavy.meanWaitingTime, 4);
  expect(heavy.kingmanBound).toBeGreaterThan(4 * heavy.meanWaitingTime);
});

test('along the sliders, no exact wait is above Kingman’s bound', () => {
  for (const params of stableScenarios(model, {}, 100)) {
    const [bound, gamma] = ['kingmanBound', 'gammaWaitingTime'].map((id) => measureAt(model, params, id));
    const exact = model.measures.meanWaitingTime.approximate(params)
      ? gamma
      : measureAt(model, params, 'meanWaitingTime');
    if (bound !== null) expectRising([exact, bound], params);
  }
});

test('far out, lognormal service makes the tail fall ever more slowly on a log axis', () => {
  const tails = [10, 20, 30, 40].map((t) => tailAt({ service: { kind: 'lognormal', scv: 2 } }, t));
  expectRising(tails.slice(1).map((tail, i) => tail / tails[i]));
});
