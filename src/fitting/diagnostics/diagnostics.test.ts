import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { phaseTypeOf } from '#distributions/distribution';
import { arrivalProcessFaults, modulatedPoisson } from '#math/arrival-process';
import { sum } from '#math/grid';
import { phaseTypeFaults } from '#math/phase-type';
import { poissonAtMost } from '#math/poisson';
import { fitSample, type Side } from '../fit-sample';
import { type FitOptions, METHODS, PROCESSES } from '../fits/fit';
import { spreadTies } from '../spread-ties';
import { momentsOf } from '../statistics';
import { type Draw, exponential, gammaOf, gapsOf, lognormal, sampleOf, twoSpeeds } from '../testing/samples';
import { chartsOf } from './charts';
import { distanceOf } from './comparison';
import { tailOf } from './tail';

const kindsOf = (values: Float64Array, side: Side, options?: FitOptions): string[] =>
  fitSample(values, side, options).warnings.map((warning) => warning.kind);

describe('the fitted tail', () => {
  it.each([0, 0.01, 1, 4])('is that of an Erlang at %f', (x) => {
    expect(tailOf(phaseTypeOf({ kind: 'erlang', stages: 12 }))(x) / poissonAtMost(11, 12 * x)).toBeCloseTo(1, 9);
  });

  it('holds for phases of very different speeds', () => {
    const { b, S } = phaseTypeOf({ kind: 'hyperexponential', scv: 1e5 });
    expect(tailOf({ b, S })(3e5) / (b[1] * Math.exp(3e5 * S[1][1]))).toBeCloseTo(1, 7);
  });
});

describe('warnings', () => {
  const seeds = Array.from({ length: 20 }, (_, seed) => seed);
  const bursts = (): Draw => gapsOf(modulatedPoisson([1, 8], [0.1, 0.4]));

  it('are rare for samples that the model suits', () => {
    const raised = seeds.flatMap((seed) => [
      ...[exponential, gammaOf(3), twoSpeeds].map((draw) => kindsOf(sampleOf(draw, 5000, seed), 'service')),
      ...[exponential, bursts()].map((draw) => kindsOf(sampleOf(draw, 5000, seed), 'arrivals')),
    ]);
    expect(raised.flat().length).toBeLessThanOrEqual(5);
  });

  it('say when the sample is small', () => {
    expect(kindsOf(sampleOf(exponential, 50), 'service')).toContain('small');
  });

  it('say when the rate drifts', () => {
    const rising = sampleOf(exponential, 5000).map((gap, index) => gap / (1 + index / 5000));
    expect(kindsOf(rising, 'arrivals')).toContain('drift');
  });

  it('say when the rate goes in cycles that a tenth of the sample averages away', () => {
    const cycles = sampleOf(exponential, 30_000).map((gap, index) => gap * (index % 3000 < 1500 ? 0.7 : 1.3));
    expect(kindsOf(cycles, 'arrivals')).toContain('drift');
  });

  it('are the same where equal values differ by the rounding of their timestamps', () => {
    const ticks = sampleOf(exponential, 5000).map((gap) => Math.ceil(2 * gap) / 1000);
    for (const exact of [ticks, ticks.map(() => 0.001)]) {
      const noisy = exact.map((gap, index) => 1e6 + index / 1000 + gap - (1e6 + index / 1000));
      const [found, wanted] = [noisy, exact].map((gaps) => fitSample(gaps, 'arrivals').comparison);
      expect(chartsOf(found)[0].series[0].y).toEqual(chartsOf(wanted)[0].series[0].y);
      expect(distanceOf(found)).toBeCloseTo(distanceOf(wanted), 4);
      expect(found.correlations[0]).toBeCloseTo(wanted.correlations[0], 4);
    }
  });

  it('say when the fit is poor, and no longer when it is not', () => {
    const humps = sampleOf((random) => (random.uniform() < 0.8 ? 1 : 20) * gammaOf(5)(random), 5000);
    expect(kindsOf(humps, 'service')).toContain('poor');
    expect(kindsOf(humps, 'service', { method: 'likelihood', phases: 10 })).toEqual([]);
  });

  it('say when likelihood misses the variability', () => {
    expect(kindsOf(sampleOf(lognormal(1.5), 20_000), 'service', { method: 'likelihood', phases: 2 })).toContain(
      'variability',
    );
  });

  it('say when one value carries the variance', () => {
    expect(kindsOf(sampleOf(exponential, 2000).with(7, 500), 'service')).toContain('outlier');
  });

  it('say when correlation is left out', () => {
    const gaps = sampleOf(bursts(), 5000);
    expect(kindsOf(gaps, 'arrivals', { process: 'renewal' })).toContain('correlation');
    expect(kindsOf(gaps, 'service')).toContain('correlation');
  });

  it('say when the clock is coarse, which spreading the ties undoes', () => {
    let time = 0;
    const gaps = sampleOf((random) => {
      const before = Math.floor(time);
      time += random.exponential() / 5;
      return Math.floor(time) - before;
    }, 20_000);
    expect(kindsOf(gaps, 'arrivals')).toContain('zeros');
    expect(momentsOf(gaps).scv).toBeGreaterThan(3.5);
    expect(momentsOf(spreadTies(gaps)).scv).toBeCloseTo(1, 1);
  });
});

it('draws a histogram whose bars hold the sample and follow a good fit', () => {
  const [bars, curve] = chartsOf(fitSample(sampleOf(gammaOf(3), 50_000), 'service').comparison)[0].series;
  expect(sum(bars.y as number[])).toBeGreaterThan(0.95);
  expect(Math.max(...(bars.y as number[])) / Math.max(...(curve.y as number[]))).toBeCloseTo(1, 1);
});

it('gives a sound fit and finite charts for any sample', () => {
  const value = fc.oneof(fc.constantFrom(0, 1, 1e-9, 1e9), fc.double({ min: 1e-3, max: 1e3, noNaN: true }));
  const samples = fc
    .array(value, { minLength: 2, maxLength: 60, size: 'max' })
    .filter((values) => values.some(Boolean));
  const options = fc.record(
    {
      method: fc.constantFrom(...METHODS),
      phases: fc.integer({ min: 1, max: 6 }),
      process: fc.constantFrom(...PROCESSES),
    },
    { requiredKeys: [] },
  );
  const sides = fc.constantFrom<Side>('service', 'arrivals');
  const property = fc.property(
    samples,
    fc.constantFrom(1e-20, 1, 1e20),
    sides,
    options,
    (values, unit, side, chosen) => {
      const { forModels, comparison, warnings } = fitSample(
        Float64Array.from(values, (x) => x * unit),
        side,
        chosen,
      );
      if (forModels.service) expect(phaseTypeFaults(forModels.service)).toEqual([]);
      if (forModels.arrivals) expect(arrivalProcessFaults(forModels.arrivals)).toEqual([]);
      const all = [forModels, comparison.fitted, chartsOf(comparison), warnings];
      expect(JSON.stringify(all, (_, entry) => (typeof entry === 'number' ? String(entry) : entry))).not.toMatch(
        /NaN|Infinity/,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
