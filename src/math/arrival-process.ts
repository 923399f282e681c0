import { dot, fromRows, fundamentalMatrix, rescale, rowSums, rowTimes } from './dense';
import { sum } from './grid';
import { stationary } from './gth';
import { exitRates, type MatrixFault, type PhaseType, SUM_TOLERANCE, signFaults } from './phase-type';
import { indicesWhere, reachable, submatrix } from './reachable';

/** A Markovian arrival process (MAP): D1 holds the rates of the transitions that bring an arrival, and D0 the others. */
export interface ArrivalProcess {
  D0: number[][];
  D1: number[][];
}

/** Independent interarrival times with this distribution. */
export function renewalProcess(interarrival: PhaseType): ArrivalProcess {
  return {
    D0: interarrival.S,
    D1: exitRates(interarrival).map((rate) => interarrival.b.map((probability) => rate * probability)),
  };
}

/** Poisson arrivals at `rates[i]` in state i of two, which is left at the rate `leaving[i]`. */
export function modulatedPoisson(rates: [number, number], leaving: [number, number]): ArrivalProcess {
  return {
    D0: [
      [-rates[0] - leaving[0], leaving[0]],
      [leaving[1], -rates[1] - leaving[1]],
    ],
    D1: [
      [rates[0], 0],
      [0, rates[1]],
    ],
  };
}

/** The stationary distribution of the phase. */
function stationaryPhases({ D0, D1 }: ArrivalProcess): Float64Array {
  return stationary(fromRows(D0.map((row, i) => row.map((rate, j) => rate + D1[i][j]))));
}

export function arrivalRate(process: ArrivalProcess): number {
  return dot(stationaryPhases(process), process.D1.map(sum));
}

/** The process rescaled to this mean rate. */
export function withRate(process: ArrivalProcess, rate: number): ArrivalProcess {
  const factor = rate / arrivalRate(process);
  const scaled = (matrix: number[][]): number[][] => matrix.map((row) => row.map((entry) => entry * factor));
  return { D0: scaled(process.D0), D1: scaled(process.D1) };
}

/** The distribution of a stationary interarrival time. */
export function interarrivalDistribution(process: ArrivalProcess): PhaseType {
  const after = rowTimes(stationaryPhases(process), fromRows(process.D1));
  return { b: Array.from(rescale(after, 1 / sum(after))), S: process.D0 };
}

/** The autocorrelation of the interarrival times at the lags 1, 2, …, `lags`. */
export function interarrivalCorrelations(process: ArrivalProcess, lags: number): number[] {
  const D1 = fromRows(process.D1);
  const times = fundamentalMatrix(fromRows(process.D0), rowSums(D1));
  const remaining = rowSums(times);
  let weighted = rowTimes(interarrivalDistribution(process).b, times);
  const mean = sum(weighted);
  const variance = 2 * dot(weighted, remaining) - mean ** 2;
  return Array.from({ length: lags }, () => {
    weighted = rowTimes(rowTimes(weighted, times), D1);
    return (dot(weighted, remaining) - mean ** 2) / variance;
  });
}

/** The recurrent phases: those that every phase can reach. The list is empty if there are several closed classes. */
function recurrentPhases({ D0, D1 }: ArrivalProcess): number[] {
  const reached = D0.map((_, start) => new Set(reachable(D0.length, [start], (i, j) => D0[i][j] > 0 || D1[i][j] > 0)));
  return indicesWhere(D0, (_, phase) => reached.every((phases) => phases.has(phase)));
}

/** The same stationary process without its transient phases. */
export function trimArrivalProcess(process: ArrivalProcess): ArrivalProcess {
  const kept = recurrentPhases(process);
  return { D0: submatrix(process.D0, kept), D1: submatrix(process.D1, kept) };
}

/** The reasons why (D0, D1) is not a MAP with a unique arrival rate. It assumes equal orders and D1 ≥ 0. */
export function arrivalProcessFaults(process: ArrivalProcess): MatrixFault[] {
  const { D0, D1 } = process;
  const signs = signFaults('D0', D0);
  if (signs.length > 0) return signs;
  const leaving = D0.map((row, i) => sum(row.with(i, 0)) + sum(D1[i]));
  const unbalanced = indicesWhere(leaving, (rate, i) => Math.abs(rate + D0[i][i]) > SUM_TOLERANCE * rate);
  if (unbalanced.length > 0) {
    return unbalanced.map((i) => ({
      at: ['D0', i, i],
      message: `Row ${i + 1} of D0 + D1 must sum to 0. Set its diagonal entry in D0 to ${-Number(leaving[i].toPrecision(8))}.`,
    }));
  }
  const recurrent = recurrentPhases(process);
  if (recurrent.length === 0) {
    const message =
      'D0 + D1 is reducible: it has classes of phases that never reach each other. Add a rate between them.';
    return [{ at: ['D0'], message }];
  }
  if (recurrent.some((i) => sum(D1[i]) > 0)) return [];
  return [{ at: ['D1'], message: 'The arrivals die out. Give D1 a positive rate in a recurrent phase.' }];
}
