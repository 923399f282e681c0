import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import {
  arrivalProcessFaults,
  arrivalRate,
  interarrivalCorrelations,
  interarrivalDistribution,
} from '#math/arrival-process';
import { affine, minus, plus, polar, real, size, times } from '#math/complex';
import { linspace, sum, wholeNumbers } from '#math/grid';
import { exitRates, phaseTypeFaults, phaseTypeMoments } from '#math/phase-type';
import { integrate } from '#math/quadrature';
import { expectDigits } from '#math/testing/digits';
import { seededRandom } from '#simulation/random';
import { PROCESSES, processOf } from './arrivals';
import { kendallSymbol, problemsOf } from './controls';
import { DISTRIBUTIONS, momentOf, partialMomentsOf, phaseTypeOf, transformsOf } from './distribution';
import { PAPER_WORK } from './kinds/phase-type';
import { samplerOf } from './samplers';

const [BATCHES, BATCH_SIZE] = [50, 4000];

/** Each kind at its defaults, and with each number in turn at either end of its slider. */
function examplesOf(kinds) {
  return Object.entries(kinds).flatMap(([kind, { fields }]) => {
    const usual = { kind, ...Object.fromEntries(Object.entries(fields).map(([id, field]) => [id, field.default])) };
    const ends = Object.entries(fields).flatMap(([id, { slider }]) =>
      slider ? [slider.min, slider.max].map((end) => ({ ...usual, [id]: end })) : [],
    );
    return [usual, ...ends.filter(({ low = 0, high = 1 }) => low < high)];
  });
}

function sampleOf(times) {
  const draw = samplerOf(times, seededRandom(1));
  return Array.from({ length: BATCHES * BATCH_SIZE }, draw);
}

/** The mean is within five standard errors, which batch means estimate even for correlated values. */
function expectMean(values, wanted) {
  const means = Array.from(
    { length: BATCHES },
    (_, i) => sum(values.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE)) / BATCH_SIZE,
  );
  const mean = sum(means) / BATCHES;
  const error = Math.sqrt(sum(means.map((each) => (each - mean) ** 2)) / (BATCHES * (BATCHES - 1)));
  expect(Math.abs(mean - wanted)).toBeLessThanOrEqual(5 * error + 1e-12);
}

/** E[exp(−S)] = b (I − S)⁻¹ (−S 1). */
function transformOf(phases) {
  const shifted = Matrix.eye(phases.b.length).sub(new Matrix(phases.S));
  return Matrix.rowVector(phases.b)
    .mmul(solve(shifted, Matrix.columnVector(exitRates(phases))))
    .get(0, 0);
}

/** E[f(S); from < S ≤ to], from the density. */
function integral({ density }, f, from, to) {
  const inLog = (u) => f(Math.exp(u)) * density(Math.exp(u)) * Math.exp(u);
  return integrate(inLog, linspace(Math.log(from), Math.log(to), 60));
}

describe.each(examplesOf(DISTRIBUTIONS))('%j', (distribution) => {
  const kind = DISTRIBUTIONS[distribution.kind];
  const sample = sampleOf(distribution);
  const decayed = sample.map((x) => Math.exp(-x));

  it('is valid, with mean 1', () => {
    expect(problemsOf('service', 'Work', distribution)).toEqual([]);
    expectDigits(momentOf(distribution, 1), 1, 13);
  });

  // The standard error comes from the moments, as a sample of a heavy tail understates its own.
  it.each([1, 2])('draws times with its moment %d', (power) => {
    const [moment, square] = [momentOf(distribution, power), momentOf(distribution, 2 * power)];
    const mean = sum(sample.map((x) => x ** power)) / sample.length;
    expect(Math.abs(mean - moment)).toBeLessThanOrEqual(5 * Math.sqrt((square - moment ** 2) / sample.length));
  });

  it('has transforms that agree with its moments, its draws and each other', () => {
    const { exponent, slope, residual, counts } = transformsOf(distribution);
    const transform = Math.exp(-exponent(1));
    expectMean(decayed, transform);
    expectDigits(slope(0, 0), 1, 11);
    expectDigits(slope(1, 2), (transform - Math.exp(-exponent(3))) / 2, 11);
    expectDigits(residual(real(0)).re, momentOf(distribution, 2) / 2, 11);
    expectDigits(residual(real(1)).re, transform, 11);

    // The generating function of the counts at z is the transform at 4(1 − z), here for z = i/2.
    const { none, atLeast, excess } = counts(4, 60);
    const s = { re: 4, im: -2 };
    const byCounts = wholeNumbers(0, 59).reduce(
      (total, k) => plus(total, polar((atLeast[k] - atLeast[k + 1]) / 2 ** k, (k * Math.PI) / 2)),
      real(0),
    );
    expect(size(minus(byCounts, plus(affine(1, -1, s), times(times(s, s), residual(s)))))).toBeLessThan(1e-11);
    expectDigits(none, Math.exp(-exponent(4)), 10);
    expectDigits(sum(atLeast.subarray(1)) + excess, 4, 10);
  });

  if (kind.phaseType)
    it('has a phase-type form with its moments and the transform of its draws', () => {
      const phases = phaseTypeOf(distribution);
      expect(phaseTypeFaults(phases)).toEqual([]);
      for (const [k, moment] of phaseTypeMoments(phases, 4).entries())
        expectDigits(moment, momentOf(distribution, k + 1), 12);
      expectMean(decayed, transformOf(phases));
    });

  if (kind.partialMoments)
    it('has partial moments that agree with its moments, draws, density and phases', () => {
      const parts = partialMomentsOf(distribution);
      const { least, most, upTo, over } = parts;
      for (const x of [0.7, 1, 1.5]) {
        expectMean(
          sample.map((size) => Number(size <= x)),
          upTo(0, x),
        );
        for (const power of [0, 1, 2, 3]) {
          expectDigits(upTo(power, x) + over(power, x), power === 0 ? 1 : momentOf(distribution, power), 12);
          if (least < x && x < most && !parts.atoms)
            expectDigits(
              integral(parts, (size) => size ** power, x, most),
              over(power, x),
              9,
            );
        }
      }
      expect(sample.every((size) => least <= size && size <= most)).toBe(true);
      if (kind.phaseType)
        expectDigits(
          integral(parts, (size) => Math.exp(-size), least, most),
          transformOf(phaseTypeOf(distribution)),
          9,
        );
    });
});

it.each([
  [{ kind: 'constant' }, 'D', 1, 1],
  [{ kind: 'exponential' }, 'M', 2, 6],
  [{ kind: 'erlang', stages: 12 }, 'E₁₂', 13 / 12, (13 * 14) / 144],
  [{ kind: 'gamma', scv: 0 }, 'D', 1, 1],
  [{ kind: 'gamma', scv: 1 }, 'M', 2, 6],
  // A gamma time of shape 1/4 and scale 4, and a balanced H₂, whose third moment is 3C²(C² + 1).
  [{ kind: 'gamma', scv: 4 }, 'G', 16 * 0.25 * 1.25, 64 * 0.25 * 1.25 * 2.25],
  [{ kind: 'hyperexponential', scv: 4 }, 'H₂', 5, 60],
  [{ kind: 'hyperexponential', scv: 1e6 }, 'H₂', 1e6 + 1, 3e6 * (1e6 + 1)],
  // The density 2/x² on (1, 2) has the moments 2 ln 2, 2 and 3.
  [{ kind: 'pareto', alpha: 1, spread: 2 }, 'G', 2 / Math.log(4) ** 2, 3 / Math.log(4) ** 3],
  [PAPER_WORK, 'H₂', (2 * (0.1 + 0.9 / 81)) / 0.2 ** 2, (6 * (0.1 + 0.9 / 729)) / 0.2 ** 3],
])('%j is %s, with its closed-form moments', (distribution, symbol, second, third) => {
  expect(kendallSymbol(distribution)).toBe(symbol);
  expectDigits(momentOf(distribution, 2), second, 12);
  expectDigits(momentOf(distribution, 3), third, 12);
});

it.each([...examplesOf(PROCESSES), { kind: 'erlang', stages: 3 }])(
  '%j draws the process of its matrices',
  (arrivals) => {
    const process = processOf(arrivals);
    expect([...problemsOf('arrivals', 'Arrivals', arrivals), ...arrivalProcessFaults(process)]).toEqual([]);
    expectDigits(arrivalRate(process), 1, 13);
    const [sample, interarrival] = [sampleOf(arrivals), interarrivalDistribution(process)];
    const variance = phaseTypeMoments(interarrival, 2)[1] - 1;
    expectMean(sample, 1);
    expectMean(
      sample.map((x) => Math.exp(-x)),
      transformOf(interarrival),
    );
    expectMean(
      sample.map((x, i) => x * sample.at(i - 1)),
      1 + variance * interarrivalCorrelations(process, 1)[0],
    );
  },
);

it('names the matrix and the cell at fault, and tells rates too far apart from a fault', () => {
  expect(
    problemsOf('service', 'Work', {
      ...PAPER_WORK,
      S: [
        [-1, -1],
        [0, -9],
      ],
    }),
  ).toEqual([{ path: 'service.S.0.1', message: 'Work: Row 1, column 2 of S is a rate. Make it 0 or more.' }]);
  expect(
    problemsOf('service', 'Work', {
      ...PAPER_WORK,
      S: [
        [-1e-20, 0],
        [0, -1e20],
      ],
    }),
  ).toEqual([{ path: 'service', message: expect.stringMatching(/^Work: keep the largest rate/), tooLarge: true }]);
});
