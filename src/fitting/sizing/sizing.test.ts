import { describe, expect, it } from 'vitest';
import { UNWATCHED } from '#framework';
import { modulatedPoisson, withRate } from '#math/arrival-process';
import { fromSample } from '#models/general-queue/from-sample';
import { DEFAULTS, type SharingParams } from '#models/limited-sharing/parameters';
import { solve } from '#models/limited-sharing/solver/index';
import { studentT } from '#simulation/intervals';
import { fitSample } from '../fit-sample';
import type { FitOptions } from '../fits/fit';
import { momentsOf } from '../statistics';
import { type Draw, exponential, gammaOf, gapsOf, lognormal, sampleOf, twoSpeeds } from '../testing/samples';
import { checkByReplay } from './check';
import { completed } from './complete';
import { replay } from './replay';
import { scenarioOf, sizeThreads } from './threads';
import { answerWarnings, pairedTrace } from './trace';

const LOAD = 0.7;
const BURSTS = withRate(modulatedPoisson([1, 6], [0.2, 0.8]), 1);
const TWO_SPEEDS: SharingParams['service'] = {
  kind: 'ph',
  b: [0.9, 0.1],
  S: [
    [-2, 0],
    [0, -1 / 5.5],
  ],
};

const meanOf = (params: SharingParams): number => solve(params, UNWATCHED).meanResponseTime() as number;

function measured(work: Draw, gap: Draw, count: number, seed = 1, options?: FitOptions) {
  const works = sampleOf(work, count, 2 * seed);
  const interarrivals = sampleOf(gap, count, 2 * seed + 1).map((value) => value / LOAD);
  const fit = { ...fitSample(works, 'service', options).forModels, ...fitSample(interarrivals, 'arrivals').forModels };
  return { works, interarrivals, fit, scenario: scenarioOf(fit) };
}

/** The truth lies within twice the 95% interval of forty independent estimates, and that interval is narrow. */
function expectCentredOn(truth: number, estimate: (seed: number) => number): void {
  const { mean, scv } = momentsOf(new Float64Array(40).map((_, seed) => estimate(seed)));
  const halfWidth = studentT(39) * Math.sqrt(scv / 39);
  expect(halfWidth).toBeLessThan(0.05);
  expect(Math.abs(truth / mean - 1)).toBeLessThan(2 * halfWidth);
}

describe('samples of known systems give back their mean response time', () => {
  const cases: [string, Draw, Draw, Partial<SharingParams>, FitOptions?][] = [
    ['M/M', exponential, exponential, { service: { kind: 'exponential' } }],
    ['M/E3', gammaOf(3), exponential, { service: { kind: 'erlang', stages: 3 } }],
    ['E2/H2', twoSpeeds, gammaOf(2), { service: TWO_SPEEDS, arrivals: { kind: 'erlang', stages: 2 } }],
    ['M/H2 by likelihood', twoSpeeds, exponential, { service: TWO_SPEEDS }, { method: 'likelihood', phases: 2 }],
    ['MAP/H2', twoSpeeds, gapsOf(BURSTS), { service: TWO_SPEEDS, arrivals: { kind: 'map', ...BURSTS } }],
  ];

  it.each(cases)('%s', (_, work, gap, shapes, options) => {
    const truth = meanOf({ ...DEFAULTS, lambda: LOAD, meanService: 1, threads: 3, ...shapes });
    expectCentredOn(truth, (seed) => meanOf({ ...measured(work, gap, 20_000, seed, options).scenario, threads: 3 }));
  });

  it('M/lognormal/1, by Pollaczek and Khinchine', () => {
    const truth = 1 + (LOAD * Math.exp(0.64)) / (2 * (1 - LOAD));
    expectCentredOn(truth, (seed) =>
      meanOf({ ...measured(lognormal(0.8), exponential, 20_000, seed).scenario, threads: 1 }),
    );
  });

  it('and their moments, to the general queue', () => {
    const params = fromSample(measured(twoSpeeds, gammaOf(2), 200_000).fit);
    const truth = { lambda: LOAD, meanService: 1, arrivalScv: 0.5, serviceScv: 5.5 };
    for (const [id, value] of Object.entries(params)) expect(value / truth[id as keyof typeof truth]).toBeCloseTo(1, 1);
    expect(Object.keys(params)).toHaveLength(4);
  });
});

describe('sizing', () => {
  const { scenario } = measured(twoSpeeds, exponential, 20_000);

  it('finds the fewest threads that meet the target', () => {
    const { params, met } = sizeThreads(scenario);
    expect(met).toBe(true);
    expect(meanOf(params)).toBeLessThanOrEqual(params.target);
    expect(meanOf({ ...params, threads: params.threads - 1 })).toBeGreaterThan(params.target);
  });

  it('says when none can, and when the load is too high', () => {
    expect(sizeThreads(scenario, 0.5)).toMatchObject({ met: false, reasons: [expect.stringContaining('No number')] });
    expect(() => sizeThreads({ ...scenario, lambda: 2 })).toThrow('must be below 1');
  });

  it('answers one thread for constant work, and says how far it could look', () => {
    const { params, reasons } = sizeThreads(measured(() => 1, exponential, 1000).scenario);
    expect(params.threads).toBe(1);
    expect(reasons.join()).toContain('many phases');
  });
});

describe('replay', () => {
  it('follows a trace that is worked by hand', () => {
    const trace = { works: Float64Array.of(4, 1), interarrivals: Float64Array.of(0, 1) };
    expect([1, 2].map((threads) => replay(trace, { ...DEFAULTS, threads }).mean)).toEqual([(4 + 4) / 2, (5 + 2) / 2]);
  });

  it('gives each arrival the work on its own row', () => {
    const service = { values: Float64Array.of(10, 20, 40, 50), lines: Uint32Array.of(1, 2, 4, 5) };
    const newestFirst = { values: Float64Array.of(1, 2, 3, 4), lines: Uint32Array.of(4, 3, 2, 1) };
    expect(pairedTrace(service, newestFirst)).toEqual({
      works: Float64Array.of(40, 20, 10),
      interarrivals: Float64Array.of(1, 5, 4),
    });
  });

  it('warns where many arrivals have no work', () => {
    const rows = (requests: number) => ({ requests, warnings: [] });
    expect([80, 97, 99].map((served) => answerWarnings(rows(served), rows(100), true))).toEqual([
      [expect.stringContaining('20%')],
      [expect.stringContaining('3%')],
      [],
    ]);
  });

  it('seldom refutes a sound fit on a short trace, with measured arrivals or without', () => {
    const verdicts = Array.from({ length: 40 }, (_, seed) => {
      const { works, interarrivals, fit, scenario } = measured(twoSpeeds, exponential, seed % 2 ? 500 : 2000, seed);
      const alone = seed % 4 === 0;
      const params = alone ? scenarioOf(completed({ service: fit.service })) : scenario;
      const curve = [{ count: params.threads, mean: meanOf(params) }];
      const sizing = { pool: 'threads', params, count: params.threads, curve, cutShort: false };
      return checkByReplay(alone ? { works } : { works, interarrivals }, sizing, null, UNWATCHED).verdict;
    });
    expect(verdicts.filter((verdict) => verdict.includes('Rely on the replay')).length).toBeLessThanOrEqual(2);
  });

  it('goes on where a fit of many phases cuts the curve short', () => {
    const { works, interarrivals, scenario } = measured(lognormal(1.2), exponential, 5000, 1, {
      method: 'likelihood',
      phases: 10,
    });
    const sizing = sizeThreads(scenario);
    const { points } = checkByReplay({ works, interarrivals }, sizing, null, UNWATCHED);
    expect([sizing.cutShort, points.at(-1)?.count]).toEqual([true, 64]);
    expect(points.at(-1)?.mean).toBeLessThan(points[0].mean);
  });

  it('agrees with a good fit, and exposes one that misses the order of the work', () => {
    const { works, interarrivals, scenario } = measured(twoSpeeds, gapsOf(BURSTS), 100_000);
    const sizing = sizeThreads(scenario);
    expect(checkByReplay({ works, interarrivals }, sizing, null, UNWATCHED).agrees).toBe(true);
    for (let start = 0; start < works.length; start += 500) works.subarray(start, start + 500).sort();
    expect(checkByReplay({ works, interarrivals }, sizing, null, UNWATCHED).verdict).toContain('too low');
  });
});
