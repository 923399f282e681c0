import { describe, expect, test } from 'vitest';
import { linspace, logspace } from '#math/grid';
import { integrate } from '#math/quadrature';
import { expectDigits } from '#math/testing/digits';
import { solveScenario } from '#scenario/answer';
import { evaluate } from '#scenario/evaluate';
import { complete } from '#scenario/testing/known-cases';
import { model as limitedSharing } from '../../limited-sharing/model';
import { model as markovQueue } from '../../markov-queue/model';
import { model } from '../model';
import { queueOf } from '../queue';
import { SHAPES, solved, tailAt } from '../testing/solved';
import { phaseTypeWait } from './phase-type';
import { waitingTail } from './tail';

const TAIL = ['waitingTimeTail', 'waitingTimeQuantile', 'waitProbability', 'conditionalWait', 'emptyProbability'];
const tailOf = (given) => waitingTail(queueOf(complete(model, given)));

// Worked in 70 digits or more: by finite sums like Erlang's for M/D/1, and for gamma and Pareto times by inversion.
test.each([
  [{ lambda: 0.6, serviceScv: 0 }, 1, 0.2711524798],
  [{ lambda: 0.6, serviceScv: 0 }, 2, 0.109261743],
  [{ lambda: 0.01, serviceScv: 0 }, 1.001, 5.023513902e-5],
  [{ lambda: 0.01, serviceScv: 0 }, 20.2, 2.861102226e-58],
  [{ lambda: 0.6, serviceScv: 0 }, 300, 2.678783784e-124],
  [{ lambda: 0.9999, serviceScv: 0 }, 300, 0.9416998658],
  [{ lambda: 0.1, service: { kind: 'discrete', values: [1, 10], probabilities: [0.75, 0.25] } }, 10, 0.0461616043],
  [{ lambda: 0.001, service: { kind: 'discrete', values: [1, 10], probabilities: [0.75, 0.25] } }, 60, 1.313414488e-22],
  [{ lambda: 0.9, service: { kind: 'gamma', scv: 100 } }, 100, 0.7191949535],
  [{ lambda: 0.1, service: { kind: 'pareto', alpha: 1.5, spread: 1000 } }, 4.2, 0.01830943546],
  [{ lambda: 0.9, service: { kind: 'pareto', alpha: 1.5, spread: 1000 } }, 3000, 4.542418303e-15],
  [{ lambda: 0.1, service: { kind: 'uniform', low: 0.5, high: 1.5 } }, 1.5, 0.00244059264722],
  [{ lambda: 0.1, service: { kind: 'uniform', low: 0.5, high: 1.5 } }, 12, 2.36337089376e-17],
])('%j at %d', (given, deadline, wanted) => {
  expectDigits(tailAt(given, deadline), wanted, 6);
});

test.each([
  [1, 1e-4, 400],
  [1, 0.8, 0],
  [1, 0.999999, 3e7],
  [7, 0.9, 2],
])('with exponential times, %d servers at load %d are M/M/c at %d', (servers, load, deadline) => {
  const shared = { lambda: 0.5 * servers * load, servers, deadline, quantile: 0.99999 };
  const ours = solved({ ...shared, meanService: 2, serviceScv: 1 }, TAIL);
  const theirs = evaluate(markovQueue, complete(markovQueue, { ...shared, mu: 0.5 }), TAIL).measures;
  for (const id of TAIL) expectDigits(ours[id], theirs[id], 7, id);
});

describe('the area under the tail is the mean', () => {
  const expectArea = (given, edges = [0, ...logspace(0.01, 500, 6)]) => {
    const tail = tailOf({ meanService: 1, ...given });
    const { meanWaitingTime } = solved({ meanService: 1, ...given });
    expectDigits(
      integrate((t) => tail(t, 1e-3), edges, 1e-5),
      meanWaitingTime,
      4,
    );
  };

  test.each(SHAPES)('in M/G/1 with %j', (service) => expectArea({ lambda: 0.6, service }));

  test.each([
    { batch: { kind: 'constant', size: 3 }, setup: { mean: 2, scv: 0.25 } },
    { batch: { kind: 'geometric', mean: 2.5 }, vacation: { mean: 3, scv: 2 } },
    { batch: { kind: 'discrete' }, outages: { meanUp: 5, meanRepair: 1, scv: 3 } },
    { setup: { mean: 1, scv: 0 } },
  ])('with %j', (added) => expectArea({ lambda: 0.2, serviceScv: 0.5, ...added }, [0, 1, 5, 30, 500]));

  test.each([
    [2, 1.9],
    [5, 0.5],
    [200, 195],
  ])('in M/D/%d offered %d', (servers, lambda) =>
    expectArea({ lambda, servers, serviceScv: 0 }, linspace(0, 100, 101)),
  );
});

test('M/D/c in heavy traffic has an exponential tail with the same mean', () => {
  const given = { lambda: 2.99997, servers: 3, serviceScv: 0 };
  expectDigits(tailAt(given, 5 * solved(given).meanWaitingTime), Math.exp(-5), 3);
});

describe('PH/PH/1', () => {
  test.each([0.02, 0.7, 0.9999])('agrees with one thread of limited sharing at load %d', (lambda) => {
    for (const arrivals of [SHAPES[0], SHAPES[2]]) {
      for (const service of [SHAPES[2], SHAPES[7]]) {
        const given = { lambda, meanService: 1, arrivals, service };
        const theirs = evaluate(limitedSharing, complete(limitedSharing, { ...given, threads: 1 }), [
          'meanWaitingTime',
        ]);
        expectDigits(solved(given).meanWaitingTime, theirs.measures.meanWaitingTime, 7);
      }
    }
  });

  test.each([1e-6, 0.05, 0.9])('agrees with Spitzer’s series and with G/M/1 at load %d, however few wait', (lambda) => {
    const arrivals = { kind: 'erlang', stages: 12 };
    const erlang = { lambda, arrivals, service: SHAPES[0] };
    expectDigits(phaseTypeWait(queueOf(complete(model, erlang))).mean, solved(erlang).meanWaitingTime, 7);
    const twoAlike = {
      kind: 'ph',
      b: [0.3, 0.7],
      S: [
        [-1, 0],
        [0, -1],
      ],
    };
    expectDigits(tailAt({ lambda, arrivals, service: twoAlike }, 9), tailAt({ lambda, arrivals, serviceScv: 1 }, 9), 7);
  });
});

test('the quantile is 0 while enough do not wait, and stops at a jump of the tail', () => {
  const quantileOf = (given) => solved(given, ['waitingTimeQuantile']).waitingTimeQuantile;
  expect(quantileOf({ lambda: 0.1, quantile: 0.9 })).toBe(0);
  expectDigits(quantileOf({ lambda: 0.05, quantile: 0.5, setup: { mean: 2, scv: 0 } }), 2, 9);
  const heavy = { lambda: 0.9, service: { kind: 'lognormal', scv: 4 } };
  expectDigits(tailAt(heavy, quantileOf({ ...heavy, quantile: 0.999999 })), 1e-6, 5);
});

test('a tail is labelled approximate if it assumes gamma times, and refused if it has no formula or no digits', async () => {
  const ask = (params) => solveScenario({ model: 'general-queue', params, measures: ['waitingTimeTail'] });
  expect((await ask({ serviceScv: 3 })).approximate).toEqual(['waitingTimeTail']);
  expect((await ask({ service: { kind: 'gamma', scv: 3 } })).approximate).toBeUndefined();
  expect(await ask({ servers: 2 })).toMatchObject({
    status: 'unsupported',
    message: expect.stringMatching(/Simulate/),
  });
  expect((await ask({ lambda: 0.1, service: { kind: 'lognormal', scv: 0.1 }, deadline: 100 })).status).toBe(
    'too-large',
  );
});
