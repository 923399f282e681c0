import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '#math/grid';
import { poissonTerms } from '#math/poisson';
import { findRoot } from '#math/roots';
import { expectDigits } from '#math/testing/digits';
import { solveScenario } from '#scenario/answer';
import { evaluate } from '#scenario/evaluate';
import { complete } from '#scenario/testing/known-cases';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model as limitedSharing } from '../../limited-sharing/model';
import { model as markovQueue } from '../../markov-queue/model';
import { model } from '../model';
import { solved } from '../testing/solved';

const MEANS = ['meanWaitingTime', 'meanResponseTime', 'meanJobs', 'meanQueue', 'utilization'];
const waitOf = (params) => solved(params).meanWaitingTime;

test.each([
  [1, 0.8],
  [3, 0.1],
  [10_000, 0.9999],
])('with exponential times, %d servers at load %d are M/M/c', (servers, load) => {
  const lambda = 4 * servers * load;
  const [ours, theirs] = [
    solved({ lambda, meanService: 0.25, serviceScv: 1, servers }),
    evaluate(markovQueue, complete(markovQueue, { lambda, mu: 4, servers }), MEANS).measures,
  ];
  for (const id of MEANS) expectDigits(ours[id], theirs[id], 11, id);
});

describe('against limited sharing with one thread', () => {
  const sharing = (given) => {
    const params = complete(limitedSharing, { meanService: 1, threads: 1, ...given });
    return evaluate(limitedSharing, params, MEANS.slice(0, 3)).measures;
  };

  test.each([
    [{ kind: 'erlang', stages: 4 }, 0.25],
    [{ kind: 'exponential' }, 1],
    [{ kind: 'hyperexponential', scv: 9 }, 9],
  ])('Poisson arrivals and %j service agree', (service, serviceScv) => {
    for (const lambda of [0.1, 0.8, 0.99]) {
      const ours = solved({ lambda, serviceScv });
      const theirs = sharing({ lambda, service });
      for (const id of MEANS.slice(0, 3)) expectDigits(ours[id], theirs[id], 9, id);
    }
  });

  const erlangTimes = { arrivals: { kind: 'erlang', stages: 2 }, service: { kind: 'erlang', stages: 4 } };
  const sameScvs = { arrivalScv: 0.5, serviceScv: 0.25 };

  test("Kingman's formula becomes right in heavy traffic", () => {
    expectDigits(waitOf({ lambda: 0.999, ...sameScvs }), sharing({ lambda: 0.999, ...erlangTimes }).meanWaitingTime, 3);
  });

  test.each([0.05, 0.7, 0.999])('so does the gamma wait of E2/E4/1 at load %d', (lambda) => {
    const { gammaWaitingTime } = solved({ lambda, ...sameScvs });
    expectDigits(gammaWaitingTime, sharing({ lambda, ...erlangTimes }).meanWaitingTime, 8);
  });

  test('the simulation of E2/E4/1 agrees', () => {
    const known = { ...model, solve: () => ({ meanJobs: () => sharing({ lambda: 0.7, ...erlangTimes }).meanJobs }) };
    expectAgreement(known, complete(model, { lambda: 0.7, ...sameScvs }), ['meanJobs']);
  });
});

describe('M/D/c', () => {
  /** Seen once every service time, the queue Q becomes (Q + arrivals − c)⁺. */
  function iteratedQueue(servers, offered) {
    const arrivals = poissonTerms(offered, 70);
    let p = Float64Array.of(1);
    for (let step = 0; step < 800; step++) {
      const next = new Float64Array(300);
      for (let q = 0; q < p.length; q++) {
        for (let k = 0; k < 70; k++) next[Math.min(Math.max(q + k - servers, 0), 299)] += p[q] * arrivals[k];
      }
      p = next;
    }
    return sum(p.map((probability, q) => probability * q));
  }

  test.each([
    [2, 0.01],
    [2, 1.6],
    [5, 3.5],
    [5, 4.4],
    [20, 18],
  ])('%d servers offered %d agree with iterating the chain', (servers, lambda) => {
    expectDigits(solved({ lambda, servers, serviceScv: 0 }).meanQueue, iteratedQueue(servers, lambda), 9);
  });
});

describe('D/M/c', () => {
  test.each([0.2, 0.8, 0.99])('one server at load %d waits σ/(1 − σ)', (lambda) => {
    const sigma = findRoot((s) => s - Math.exp((s - 1) / lambda), 0, lambda);
    expectDigits(waitOf({ lambda, arrivalScv: 0, serviceScv: 1 }), sigma / (1 - sigma), 10);
  });

  test('the wait is smooth where a term of the sum is 0/0', () => {
    const at = (shift) => waitOf({ lambda: 1 / Math.LN2 + shift, servers: 2, arrivalScv: 0, serviceScv: 1 });
    expectDigits(at(0), (at(-1e-6) + at(1e-6)) / 2, 9);
  });
});

test.each([
  { arrivalScv: 1, serviceScv: 0 },
  { arrivalScv: 0, serviceScv: 1 },
])('%j waits less than M/M/c, and half as long in heavy traffic', (scvs) => {
  const sizes = fc.tuple(fc.constantFrom(1, 2, 3, 17, 200, 10_000), fc.integer({ min: 1, max: 999 }));
  const property = fc.property(sizes, ([servers, permille]) => {
    const lambda = (servers * permille) / 1000;
    const wait = waitOf({ ...scvs, servers, lambda });
    expect(wait).toBeGreaterThanOrEqual(0);
    expect(wait).toBeLessThanOrEqual(waitOf({ serviceScv: 1, servers, lambda }) + 1e-300);
    const heavy = complete(model, { ...scvs, servers, lambda: servers * (1 - 1e-8) });
    expectDigits(waitOf(heavy), solved(heavy).allenCunneenWait, 5);
  });
  fc.assert(property, { seed: 1 });
});

describe('clockwork at a load of exactly 1', () => {
  test.each([
    [2, 0.5, 1],
    [30, 0.1, 3],
    [7 / 0.3, 0.3, 7],
  ])('λ = %d, service %d, %d servers: nobody waits', (lambda, meanService, servers) => {
    const params = complete(model, { lambda, meanService, servers, arrivalScv: 0, serviceScv: 0 });
    expect(evaluate(model, params, MEANS).measures).toMatchObject({
      meanWaitingTime: 0,
      meanJobs: expect.closeTo(servers, 12),
    });
    expectAgreement(model, params, MEANS, { events: 200_000 });
    for (const nudge of [{ lambda: 1.000001 * lambda }, { serviceScv: 1e-6 }]) {
      expect(evaluate(model, { ...params, ...nudge }, MEANS).refused.status).toBe('unstable');
    }
  });
});

test('only what two moments cannot settle is labelled approximate', async () => {
  const labelled = [];
  for (const { label, params } of model.presets) {
    const { approximate } = await solveScenario({ model: 'general-queue', params, measures: MEANS });
    if (approximate) labelled.push(`${label}: ${approximate.length}`);
  }
  expect(labelled).toEqual(['E₂/M/1: 4', 'G/G/1: 4', 'G/G/c: 4']);
});

describe('simulation', () => {
  test.each([
    { serviceScv: 0 },
    { serviceScv: 0.3 },
    { lambda: 0.6, serviceScv: 4 },
    { lambda: 2.4, servers: 3, serviceScv: 0 },
    { lambda: 4, servers: 5, arrivalScv: 0, serviceScv: 1 },
    { lambda: 90, servers: 100, arrivalScv: 0, serviceScv: 1 },
    { lambda: 2.5, servers: 3, arrivalScv: 0, serviceScv: 0 },
  ])('agrees with the exact answer: %j', (params) => {
    expectAgreement(model, complete(model, params), MEANS, { events: params.servers > 10 ? 5e6 : 1e6 });
  });

  test('of gamma arrivals agrees with the root of GI/M/1', () => {
    const [lambda, arrivalScv] = [0.6, 2];
    const sigma = findRoot((s) => s - (1 + ((1 - s) * arrivalScv) / lambda) ** (-1 / arrivalScv), 0, 0.99);
    const known = { ...model, solve: () => ({ meanWaitingTime: () => sigma / (1 - sigma) }) };
    expectAgreement(known, complete(model, { lambda, arrivalScv, serviceScv: 1 }), ['meanWaitingTime']);
  });

  test('gives honest intervals at load 0.8', () => {
    expectHonestIntervals(model, complete(model, { serviceScv: 0.5 }), { events: 40_000 });
  });
});
