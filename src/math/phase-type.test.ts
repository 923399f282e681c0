import { expect, it } from 'vitest';
import { phaseTypeOf } from '#distributions/distribution';
import {
  arrivalProcessFaults,
  arrivalRate,
  interarrivalCorrelations,
  interarrivalDistribution,
  modulatedPoisson,
  renewalProcess,
  trimArrivalProcess,
  withRate,
} from './arrival-process';
import { phaseTypeFaults, phaseTypeMoments, withMean } from './phase-type';

/** Rows are parted by semicolons. */
function matrix(text: string): number[][] {
  return text.split(';').map((row) => row.trim().split(' ').map(Number));
}

it('gives the moments of the named shapes', () => {
  expect(phaseTypeMoments(withMean(phaseTypeOf({ kind: 'erlang', stages: 4 }), 2), 3)).toEqual([2, 5, 15]);
  const [mean, second] = phaseTypeMoments(phaseTypeOf({ kind: 'hyperexponential', scv: 1e12 }), 2);
  expect(mean).toBeCloseTo(1, 14);
  expect(second / (1e12 + 1)).toBeCloseTo(1, 14);
});

it.each([
  [[0.5, 0.9], '-1 0; 0 -9', ['b']],
  [[1, 0], '-1 -1; 0 -9', ['S', 0, 1]],
  [[1, 0], '-1 2; 0 -9', ['S', 0]],
  [[1, 0], '-1 1; 1 -1', ['S', 0]],
  [[1, 0, 0], '-0.8 0.1 0.7; 1 -1 0; 1 0 -1', ['S', 0]],
])('finds the fault in b = %j, S = %s', (b, S, at) => {
  expect(phaseTypeFaults({ b, S: matrix(S) }).map((fault) => fault.at)).toEqual([at]);
});

it('finds no correlation in a renewal process', () => {
  const process = withRate(renewalProcess(phaseTypeOf({ kind: 'hyperexponential', scv: 5 })), 3);
  expect(arrivalRate(process)).toBeCloseTo(3, 14);
  for (const correlation of interarrivalCorrelations(process, 3)) expect(correlation).toBeCloseTo(0, 14);
});

it("recovers a modulated process's index of dispersion from its interarrival times", () => {
  const process = modulatedPoisson([5, 1], [0.3, 0.1]);
  const [mean, second] = phaseTypeMoments(interarrivalDistribution(process), 2);
  const correlations = interarrivalCorrelations(process, 600).reduce((a, b) => a + b);
  const dispersion = 1 + (2 * 0.3 * 0.1 * (5 - 1) ** 2) / (0.4 ** 3 * arrivalRate(process));
  expect((second / mean ** 2 - 1) * (1 + 2 * correlations)).toBeCloseTo(dispersion, 9);
});

it.each([
  ['-1 0.5; 0 -1', '1 0; 0 1', ['D0', 0, 0]],
  ['-1 0; 0 -2', '1 0; 0 2', ['D0']],
  ['-2 1 0; 0 -1 1; 0 1 -1', '1 0 0; 0 0 0; 0 0 0', ['D1']],
])('finds the fault in D0 = %s, D1 = %s', (D0, D1, at) => {
  expect(arrivalProcessFaults({ D0: matrix(D0), D1: matrix(D1) }).map((fault) => fault.at)).toEqual([at]);
});

it('drops the transient phases of an arrival process', () => {
  expect(trimArrivalProcess({ D0: matrix('-2 1; 0 -3'), D1: matrix('1 0; 0 3') })).toEqual({ D0: [[-3]], D1: [[3]] });
});
