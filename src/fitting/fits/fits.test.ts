import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { phaseTypeOf } from '#distributions/distribution';
import { UNWATCHED } from '#framework';
import {
  type ArrivalProcess,
  arrivalProcessFaults,
  interarrivalCorrelations,
  interarrivalDistribution,
  modulatedPoisson,
  withRate,
} from '#math/arrival-process';
import { type PhaseType, phasesInSeries, phaseTypeFaults, phaseTypeMoments, withMean } from '#math/phase-type';
import { momentsOf, type Shape } from '../statistics';
import { type Draw, gammaOf, sampleOf, twoSpeeds } from '../testing/samples';
import { fitByLikelihood } from './by-likelihood';
import { fitByMoments, usualPhases } from './by-moments';
import { fitTwoStateMap } from './two-state-map';

function shapeOf(distribution: PhaseType): Shape {
  const [mean, second, third] = phaseTypeMoments(distribution, 3);
  expect(mean).toBeCloseTo(1, 9);
  return { scv: second - 1, third };
}

function expectShape(distribution: PhaseType, { scv, third }: Shape): void {
  const found = shapeOf(distribution);
  expect(found.scv / scv).toBeCloseTo(1, 6);
  expect(found.third / third).toBeCloseTo(1, 6);
}

const logUniform = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));

describe('by moments', () => {
  it('finds a distribution no larger than the one that the moments came from', () => {
    const stages = fc.array(fc.tuple(logUniform(0.1, 10), logUniform(0.01, 1)), { minLength: 2, maxLength: 6 });
    const property = fc.property(stages, (phases) => {
      const whole = phases.reduce((total, [, share]) => total + share, 0);
      const source = phasesInSeries(
        phases.map(([rate], i) => rate * (1 + i / 7)),
        phases.map(([, share], i) => [i, share / whole]),
      );
      const shape = shapeOf(withMean(source, 1));
      const { distribution, method } = fitByMoments(shape, phases.length);
      expect(method).toBe('three moments');
      expectShape(distribution, shape);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('always gives a sound distribution with the first two moments', () => {
    const property = fc.property(logUniform(0.021, 1e6), logUniform(1, 100), (scv, excess) => {
      const { distribution } = fitByMoments({ scv, third: excess * (1 + scv) ** 2 }, usualPhases(scv));
      expect(phaseTypeFaults(distribution)).toEqual([]);
      expect(Math.min(...distribution.b)).toBeGreaterThanOrEqual(0);
      expect(shapeOf(distribution).scv / scv).toBeCloseTo(1, 6);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it('takes mixed Erlangs for a uniform distribution, and stops at an Erlang for a constant', () => {
    const uniform = fitByMoments({ scv: 1 / 3, third: 2 }, 4);
    expect(uniform.method).toContain('mixed Erlangs');
    expect(shapeOf(uniform.distribution).scv).toBeCloseTo(1 / 3, 9);
    expect(fitByMoments({ scv: 0, third: 1 }, 50).distribution).toEqual(phaseTypeOf({ kind: 'erlang', stages: 50 }));
  });
});

describe('by likelihood', () => {
  const fit = (draw: Draw, phases: number): { distribution: PhaseType; method: string; mean: number } => {
    const values = sampleOf(draw, 50_000);
    const { mean } = momentsOf(values);
    return { ...fitByLikelihood(values, mean, phases, UNWATCHED), mean };
  };

  it('recovers a hyperexponential', () => {
    const { distribution, mean } = fit(twoSpeeds, 2);
    expect(distribution.b[0]).toBeCloseTo(0.9, 2);
    expect(-mean / distribution.S[0][0] / 0.5).toBeCloseTo(1, 1);
    expect(-mean / distribution.S[1][1] / 5.5).toBeCloseTo(1, 1);
  });

  it('finds the stages of each hump', () => {
    const humps: Draw = (random) => (random.uniform() < 0.7 ? gammaOf(2)(random) : 10 * gammaOf(6)(random));
    expect(fit(humps, 8).method).toMatch(/2 \+ 6|6 \+ 2/);
    expect(fit(gammaOf(5), 5).method).toContain('an Erlang');
  });
});

describe('a two-state MAP', () => {
  const alternating: ArrivalProcess = {
    D0: [
      [-5, 0],
      [0, -1],
    ],
    D1: [
      [0.5, 4.5],
      [0.8, 0.2],
    ],
  };
  const regular: ArrivalProcess = {
    D0: [
      [-1, 0.7],
      [0, -1.5],
    ],
    D1: [
      [0.3, 0],
      [0.6, 0.9],
    ],
  };

  it.each([
    ['bursty', modulatedPoisson([1, 12], [0.05, 0.2])],
    ['alternating', alternating],
    ['more regular than Poisson', regular],
  ])('gives back the moments and every correlation of one that is %s', (_, given) => {
    const source = withRate(given, 1);
    const shape = shapeOf(interarrivalDistribution(source));
    const correlations = interarrivalCorrelations(source, 10);
    const fitted = fitTwoStateMap(fitByMoments(shape, 2).distribution, shape.scv, correlations) as ArrivalProcess;
    expectShape(interarrivalDistribution(fitted), shape);
    interarrivalCorrelations(fitted, 10).forEach((value, lag) => {
      expect(value).toBeCloseTo(correlations[lag], 8);
    });
  });

  it('keeps the gaps, and the sign of a correlation that it cannot reach', () => {
    const wanted = fc.integer({ min: -90, max: 90 }).filter(Boolean);
    const property = fc.property(logUniform(0.51, 100), logUniform(1.1, 10), wanted, (scv, excess, hundredths) => {
      const { distribution } = fitByMoments({ scv, third: excess * (1 + scv) ** 2 }, 2);
      const fitted = fitTwoStateMap(distribution, scv, [hundredths / 100, 0.1]);
      fc.pre(fitted !== undefined);
      expect(arrivalProcessFaults(fitted)).toEqual([]);
      expect(Math.min(...fitted.D1.flat())).toBeGreaterThanOrEqual(0);
      expectShape(interarrivalDistribution(fitted), shapeOf(distribution));
      const reached = (100 * interarrivalCorrelations(fitted, 1)[0]) / hundredths;
      expect(reached).toBeGreaterThan(0);
      expect(reached).toBeLessThan(1 + 1e-6);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});
