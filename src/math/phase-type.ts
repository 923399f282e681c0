import { dot, fromRows, fundamentalMatrix, ones, timesColumn } from './dense';
import { sum } from './grid';
import { indicesWhere, reachable, submatrix } from './reachable';

/** A phase-type distribution: the time to absorption of a chain with subgenerator S and initial distribution b. */
export interface PhaseType {
  b: number[];
  S: number[][];
}

/** A fault in given matrices. `at` is the matrix's name, then a row and a column where they apply. */
export interface MatrixFault {
  at: (string | number)[];
  message: string;
  /** The matrices are valid, but exceed a size limit. */
  tooLarge?: boolean;
}

/** Sums may miss by this fraction, as they do when entries are typed or printed to six or seven digits. */
export const SUM_TOLERANCE = 1e-6;

/** Phases in series, at these rates. `entries` gives the probability of starting in each phase that has one. */
export function phasesInSeries(rates: number[], entries: [phase: number, probability: number][] = [[0, 1]]): PhaseType {
  const b = rates.map(() => 0);
  for (const [phase, probability] of entries) b[phase] += probability;
  return { b, S: rates.map((rate, i) => rates.map((_, j) => (j === i ? -rate : j === i + 1 ? rate : 0))) };
}

/** The exit rates −S 1. A row that sums to 0 but for rounding has none. */
export function exitRates({ S }: PhaseType): number[] {
  return S.map((row, i) => (sum(row) < 4 * row.length * Number.EPSILON * row[i] ? -sum(row) : 0));
}

/** The same distribution without the phases that it never enters, and with b summing to 1 exactly. */
export function trimPhaseType({ b, S }: PhaseType): PhaseType {
  const starts = indicesWhere(b, (probability) => probability > 0);
  const kept = reachable(b.length, starts, (i, j) => S[i][j] > 0);
  const whole = sum(b);
  return { b: kept.map((i) => b[i] / whole), S: submatrix(S, kept) };
}

/** E[X], E[X²], …, E[X^count]. */
export function phaseTypeMoments(distribution: PhaseType, count: number): number[] {
  const trimmed = trimPhaseType(distribution);
  const times = fundamentalMatrix(fromRows(trimmed.S), exitRates(trimmed));
  let column = ones(times.rows);
  return Array.from({ length: count }, (_, k) => {
    column = timesColumn(times, column).map((value) => value * (k + 1));
    return dot(trimmed.b, column);
  });
}

/** The distribution rescaled to this mean. */
export function withMean(distribution: PhaseType, mean: number): PhaseType {
  const factor = phaseTypeMoments(distribution, 1)[0] / mean;
  return { b: distribution.b, S: distribution.S.map((row) => row.map((rate) => rate * factor)) };
}

/** Checks the signs of a subgenerator: its diagonal must be negative, and its other entries nonnegative. */
export function signFaults(name: string, matrix: number[][]): MatrixFault[] {
  return matrix.flatMap((row, i) =>
    indicesWhere(row, (rate, j) => (i === j ? rate >= 0 : rate < 0)).map((j) => ({
      at: [name, i, j],
      message:
        i === j
          ? `Row ${i + 1} of ${name} needs a negative entry on the diagonal: minus the rate of leaving that phase.`
          : `Row ${i + 1}, column ${j + 1} of ${name} is a rate. Make it 0 or more.`,
    })),
  );
}

/** The reasons why (b, S) is not a phase-type distribution. It assumes equal orders and b ≥ 0. */
export function phaseTypeFaults(distribution: PhaseType): MatrixFault[] {
  const { b, S } = distribution;
  const faults = signFaults('S', S);
  if (faults.length === 0) {
    for (const i of indicesWhere(S, (row, i) => sum(row) > -SUM_TOLERANCE * row[i])) {
      faults.push({ at: ['S', i], message: `Row ${i + 1} of S sums to more than 0. Make its diagonal more negative.` });
    }
  }
  if (Math.abs(sum(b) - 1) > SUM_TOLERANCE) {
    faults.push({ at: ['b'], message: `b sums to ${Number(sum(b).toPrecision(8))}. Make it sum to 1.` });
  }
  if (faults.length > 0) return faults;
  const exits = indicesWhere(exitRates(distribution), (rate) => rate > 0);
  const ending = reachable(b.length, exits, (i, j) => S[j][i] > 0);
  const endless = b.findIndex((_, i) => !ending.includes(i));
  if (endless < 0) return [];
  const message = `S never reaches absorption from phase ${endless + 1}. Make that row, or one that it leads to, sum to less than 0.`;
  return [{ at: ['S', endless], message }];
}
