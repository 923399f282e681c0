import { describe, expect, it } from 'vitest';
import { PAPER_WORK } from '#distributions/kinds/phase-type';
import { lesson } from '#lessons/built-in/makimoto';
import { openStep } from '#lessons/testing/here';
import { wholeNumbers } from '#math/grid';
import { drawFigure } from '#scenario/draw';
import { expectRising, stableScenarios } from '../testing/claims';
import { model } from './model';
import { DEFAULTS } from './parameters';
import { maxThreads } from './solver/chain/limits';
import { trafficOf } from './solver/traffic';
import { measure, scenario } from './testing/scenarios';

const variable = (scv) => ({ kind: 'hyperexponential', scv });
const regular = (stages) => ({ kind: 'erlang', stages });
const LOADS = [0.1, 0.3, 0.5, 0.7, 0.9, 0.98];
const PAPER = { lambda: 3, meanService: 0.2, threads: 3, service: PAPER_WORK };
const means = (set, most) => wholeNumbers(1, most).map((threads) => measure({ ...set, threads }, 'meanResponseTime'));
const changes = (values) => values.slice(1).map((value, i) => value - values[i]);

describe('the captions', () => {
  it('κ is near the load for moderate work, below it for very variable work, and above it under bursts', () => {
    for (const lambda of LOADS) {
      for (const service of [regular(2), regular(3), variable(1.2), variable(4)]) {
        expect(Math.abs(measure({ lambda, service }, 'decayRate') - lambda)).toBeLessThan(0.04);
      }
      expect(measure({ lambda, service: variable(30) }, 'decayRate')).toBeLessThan(lambda);
    }
    expect(measure({ lambda: 0.5, service: variable(30) }, 'decayRate')).toBeCloseTo(0.43, 2);
    const arrivals = { kind: 'mmpp', burstRatio: 5, burstShare: 0.2, burstSize: 10 };
    expect(measure({ lambda: 0.6, arrivals }, 'decayRate')).toBeGreaterThan(0.75);
  });

  it('each thread raises the mean with Erlang work, and lowers it, by less each time, with hyperexponential work', () => {
    for (const lambda of LOADS) {
      for (const stages of [2, 6])
        expect(Math.min(...changes(means({ lambda, service: regular(stages) }, 4)))).toBeGreaterThan(0);
      for (const scv of [1.2, 4, 30]) {
        const gains = changes(means({ lambda, service: variable(scv) }, 8));
        expect(Math.max(...gains)).toBeLessThan(0);
        expect(Math.min(...changes(gains))).toBeGreaterThan(0);
      }
    }
  });

  it.each([regular(2), variable(4), variable(30)])(
    'four threads are as many at a light load, and as one near 1: %j',
    (service) => {
      const [light, heavy] = [0.1, 0.999].map((lambda) => means({ lambda, service }, 4));
      expect(light[3] * (1 - 0.1)).toBeCloseTo(1, 2);
      expect(heavy[3] / heavy[0]).toBeCloseTo(1, 2);
    },
  );

  it.each([2, 4, 30])('with an SCV of %d, threads help a near deadline and harm a far one', (scv) => {
    const late = (threads, deadline) =>
      measure({ lambda: 0.6, service: variable(scv), threads, deadline }, 'responseTimeTail');
    expect(late(8, 3)).toBeLessThan(late(1, 3));
    expect(late(8, 30 * scv)).toBeGreaterThan(late(1, 30 * scv));
  });

  it.each([
    [regular(2), 1],
    [variable(4), -1],
  ])('under any arrivals, threads move the mean of %j one way, by about κ times the step before', (service, sign) => {
    for (const params of stableScenarios(model, { service }, 12)) {
      const steps = changes(means(params, 6));
      const kappa = measure(params, 'decayRate');
      expect(steps.map(Math.sign)).toEqual(steps.map(() => sign));
      for (const [i, step] of steps.slice(1).entries()) expect(Math.abs(step / steps[i] - kappa)).toBeLessThan(0.1);
      expectRising(
        [4, 2, 1].map((threads) => measure({ ...params, threads }, 'meanWaitingTime')),
        params,
      );
    }
  });

  it.each(LOADS.slice(1, -1))('at a load of %d, a target takes the threads that its caption says', (lambda) => {
    const needed = (service, target) => measure({ lambda, service, target }, 'threadsForTarget');
    const unlimited = 1 / (1 - lambda);
    const [far, near, below] = [1.1, 1.0001, 0.999].map((factor) => needed(variable(4), factor * unlimited));
    expect([near > 2 * far, below]).toEqual([true, null]);
    const [single] = means({ lambda, service: regular(2) }, 1);
    expect([1.001, 0.999].map((factor) => needed(regular(2), factor * single))).toEqual([1, null]);
  });

  it('the order of Fig. 4 reverses between 25 and 60 times the mean service time', () => {
    const steps = (deadline) =>
      changes([1, 3, 5].map((threads) => measure({ ...PAPER, threads, deadline }, 'responseTimeTail')));
    expect([25, 60].map((times) => steps(times * PAPER.meanService).map(Math.sign))).toEqual([
      [-1, -1],
      [1, 1],
    ]);
  });

  it.each([4, 12, 20])('at x = %d, the arrivals of Fig. 5 matter less than the work of Fig. 6', (deadline) => {
    const late = (set) => measure({ ...PAPER, deadline, ...set }, 'responseTimeTail');
    const [smooth, poisson, rough] = [regular(2), DEFAULTS.arrivals, variable(2)].map((arrivals) => late({ arrivals }));
    expect(smooth < poisson && poisson < rough && rough < 2 * smooth).toBe(true);
    expect(poisson).toBeGreaterThan(100 * late({ service: regular(2) }));
  });

  it('in Fig. 6, the more variable the work, the more slowly the far tail falls', () => {
    for (const lambda of [1, 3, 4.5]) {
      const late = (service, deadline) => measure({ ...PAPER, lambda, service, deadline }, 'responseTimeTail');
      expectRising(
        [regular(2), { kind: 'exponential' }, PAPER_WORK].map((work) => late(work, 4) / late(work, 3)),
        lambda,
      );
    }
  });

  it('the tail of the wait starts at the probability of waiting', () => {
    const set = { arrivals: regular(2), deadline: 0 };
    expect(measure(set, 'waitingTimeTail')).toBeCloseTo(measure(set, 'waitProbability'), 12);
  });
});

describe('the corrections', () => {
  it('the printed number of threads is negative for a target that can be met, and the corrected one inverts Eq. 5', () => {
    for (const rho of LOADS) {
      for (const scv of [1.2, 4, 30]) {
        const set = { lambda: rho, service: variable(scv), threads: 3 };
        const inside = (target) => (2 * ((1 - rho) * target - 1)) / (scv - 1);
        expect(inside(measure(set, 'meanResponseTime')) / Math.log(rho)).toBeLessThan(0);
        expect(Math.log(inside(measure(set, 'approxResponseTime'))) / Math.log(rho)).toBeCloseTo(3, 8);
      }
    }
  });

  it('Table 1 rounds to the printed values, but for PH', () => {
    const rows = drawFigure(model, 'table1', DEFAULTS).picture.panels[0].rows.slice(0, 6);
    const unlike = rows.filter(([, , , kappa, printed]) => kappa.toFixed(2) !== printed);
    expect(unlike.map(([name, , , kappa]) => `${name} ${kappa.toFixed(3)}`)).toEqual(['M/PH 0.597', 'M/PH 0.799']);
  });
});

it('the manual’s most threads for three, four and five phases', () => {
  expect([3, 4, 5].map((stages) => maxThreads(trafficOf(scenario({ service: regular(stages) }))))).toEqual([
    43, 16, 10,
  ]);
});

describe('the lesson', () => {
  const paramsOf = async (step, seed) => (await openStep(lesson, step, seed)).scenario.params;

  it('answers its predictions as it says', async () => {
    const [, mixed, alike, paper, promise] = await Promise.all([1, 2, 3, 4, 5].map((step) => paramsOf(step)));
    const overOneThread = (params, id) => measure(params, id) / measure({ ...params, threads: 1 }, id);
    expect(overOneThread(mixed, 'meanResponseTime')).toBeLessThan(1);
    expect(overOneThread(alike, 'meanResponseTime')).toBeGreaterThan(1);
    expect(overOneThread(paper, 'meanResponseTime')).toBeLessThan(1);
    expect(overOneThread({ ...paper, threads: 3 }, 'responseTimeTail')).toBeGreaterThan(1);
    expect(overOneThread(paper, 'responseTimeTail')).toBeGreaterThan(5);
    expect(measure({ ...promise, deadline: 2 }, 'threadsForQuantile')).toBeNull();
  });

  const byEq5 = ({ meanService, service, threads }, rho) =>
    (meanService * (1 + ((service.scv - 1) * rho ** threads) / 2)) / (1 - rho);

  it.each([
    [6, byEq5],
    [7, byEq5],
    [8, ({ threads }, rho) => rho ** threads],
  ])('has an exercise %d that can be done by hand', async (step, byHand) => {
    for (const seed of wholeNumbers(1, 10)) {
      const params = await paramsOf(step, seed);
      const asked = measure(params, lesson.steps[step - 1].ask.measure);
      expect(asked / byHand(params, params.lambda * params.meanService)).toBeCloseTo(1, 9);
    }
  });
});
