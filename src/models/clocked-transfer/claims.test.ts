import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lesson } from '#lessons/built-in/tran-gia-jans';
import { openStep } from '#lessons/testing/here';
import { linspace, wholeNumbers } from '#math/grid';
import { expectClose } from '#math/testing/close';
import { stableScenarios } from '../testing/claims';
import { model } from './model';
import { solveChain, stateProbabilities } from './solver/chain';
import { isStable, paperLoadLimit } from './solver/stability';
import { FIG5, ordinarySystems, solved } from './testing/systems';

const PERIODS = linspace(2.5, 12, 20);
const bestOf = (id, changes) =>
  PERIODS.map((period) => [solved({ ...changes, period })[id](), period]).sort(([a], [b]) => a - b)[0][1];
const isRising = (values) => values.every((value, i) => i === 0 || value > values[i - 1]);

describe('the captions and corrections', () => {
  test('a heavier load narrows the valley of Fig. 6, and moves its floor right', () => {
    const loads = [0.2, 0.4, 0.6, 0.7, 0.8].map((lambda) => solved({ lambda }));
    expect(isRising(loads.map((at) => at.optimalPeriod()))).toBe(true);
    expect(isRising(loads.map((at) => at.minPeriod() - at.maxPeriod()))).toBe(true);
  });

  test('the best period at load 0.6 is 5.38, which is stable at 0.8, where 5 is not', () => {
    const [usual, overload] = [0.6, 0.8].map((lambda) => solved({ lambda, period: 5.38 }));
    expect(usual.optimalPeriod()).toBeCloseTo(5.38, 2);
    expect(solved({ lambda: 0.6, period: 5 }).meanTotalDelay()).toBeLessThan(1.01 * usual.leastTotalDelay());
    expect(overload.minPeriod()).toBeCloseTo(5.007, 3);
    expect(overload.meanTotalDelay() / overload.leastTotalDelay()).toBeCloseTo(3.8, 1);
  });

  test('Eq. 3.3 admits 5 < T < 7.5 for five waiting places at load 0.8, where no period is stable above 0.761', () => {
    for (const period of [5, 7.5]) expectClose(paperLoadLimit({ ...FIG5, buffer: 5, period }), 0.8, 1e-14);
    expect([0.7605, 0.7615].map((lambda) => solved({ buffer: 5, lambda }).minPeriod() === null)).toEqual([false, true]);
    expect([solved().minPeriod().toFixed(3), solved().maxPeriod().toFixed(3)]).toEqual(['2.000', '21.978']);
  });

  test('RANDOM has a heavier far tail than FIFO or the paper’s law, and varies more than they or a uniform wait', () => {
    const property = fc.property(ordinarySystems, (system) => {
      const farOut = 1e-5 * solved(system).firstRejection();
      let deadline = 3 * system.period;
      while (solved({ ...system, deadline }).randomTail() > farOut) deadline *= 1.3;
      // A tail too small to have digits is given as 0.
      const at = solved({ ...system, deadline });
      expect(at.randomTail()).toBeGreaterThanOrEqual(
        Math.max(at.fifoTail(), at.geometricTail()) * Math.sign(at.randomTail()),
      );
      expect(at.randomCv() * (1 + 1e-12)).toBeGreaterThan(Math.max(at.fifoCv(), at.geometricCv(), 1 / Math.sqrt(3)));
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
    expect(['geometricCv', 'randomCv'].map((id) => solved({ period: 2.5 })[id]().toFixed(2))).toEqual(['2.15', '2.62']);
  });

  test('a short period has the longer tail only if overhead takes much of it', () => {
    const tails = (overhead) => [2.2, 5].map((period) => solved({ overhead, period }).randomTail());
    expect([isRising(tails(0)), isRising(tails(1))]).toEqual([true, false]);
  });

  test('along the sliders, events wait at least T/2 for the clock, and the best period lies between the limits', () => {
    for (const params of stableScenarios(model, {}, 15)) {
      const at = solved(params);
      expect(at.meanPrequeueDelay()).toBeGreaterThanOrEqual(params.period / 2);
      if (params.overhead > 0) expect(isRising([at.minPeriod(), at.optimalPeriod(), at.maxPeriod()])).toBe(true);
    }
  });

  test('at Fig. 5’s setting, the deadline and the variation ask for a longer period than the mean does', () => {
    expect(bestOf('randomTail')).toBeGreaterThan(solved().optimalPeriod() + 0.5);
    expect(bestOf('randomCv')).toBeGreaterThan(solved().optimalPeriod() + 0.5);
    for (const period of [5, 12, 21.9])
      expect(solved({ period }).randomCv()).toBeLessThan(solved({ period: 2.3 }).randomCv());
  });

  test('the far tail of the states is geometric, and flattens towards either limit', () => {
    const ratios = [2.05, 2.5, 8, 18, 21.5].map((period) => {
      const p = stateProbabilities(solveChain({ ...FIG5, period }), 200);
      expectClose(p[151] / p[150], p[199] / p[198], 1e-6);
      return p[199] / p[198];
    });
    expect([isRising(ratios.slice(0, 3).reverse()), isRising(ratios.slice(2))]).toEqual([true, true]);
  });
});

describe('the lesson', () => {
  const paramsOf = async (step, seed) => (await openStep(lesson, step, seed)).scenario.params;

  test('answers its predictions as it says', async () => {
    const [first, often, tight, late, best] = await Promise.all([1, 2, 3, 4, 5].map((step) => paramsOf(step)));
    expect(often).toEqual({ ...first, period: first.period / 2 });
    expect(solved(often).meanTotalDelay()).toBeGreaterThan(solved(first).meanTotalDelay());
    expect([tight.lambda / tight.mu, paperLoadLimit(tight) > 0.8, isStable(tight)]).toEqual([0.8, true, false]);
    expect(solved(late).randomTail()).toBeGreaterThan(100 * solved(late).fifoTail());
    expect(best.lambda / best.mu).toBe(0.6);
    expect([best.period, 5].map((period) => isStable({ ...best, lambda: 0.8, period }))).toEqual([true, false]);
  });

  test.each([
    [6, ({ lambda, mu, overhead }) => overhead / (1 - lambda / mu)],
    [7, ({ mu, period }, d) => (2 - (2 + d) * Math.exp(-d)) / (mu * period)],
    [8, ({ overhead }, d) => overhead / (1 - Math.exp(-d))],
  ])('has an exercise %d that can be done by hand', async (step, byHand) => {
    for (const seed of wholeNumbers(1, 10)) {
      const params = await paramsOf(step, seed);
      const asked = solved(params)[lesson.steps[step - 1].ask.measure]();
      expectClose(asked, byHand(params, params.mu * (params.period - params.overhead)), 1e-8);
    }
  });
});
