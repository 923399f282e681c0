// What the two kinds that the user gives as matrices have in common: the phase-type distribution and the MAP.
import { brief, LARGEST, type NumberRule, type Parameter, Refusal, SMALLEST } from '#framework';
import type { ArrivalProcess } from '#math/arrival-process';
import { sum } from '#math/grid';
import type { MatrixFault } from '#math/phase-type';
import type { Random } from '#simulation/simulator';
import { pickWeighted } from '#simulation/variates';
import type { Sampler } from './kind';

export const MAX_ORDER = 50;

export const RATE: NumberRule = { min: 0, max: LARGEST, slider: { min: 0, max: 10 } };
export const SIGNED_RATE: NumberRule = { min: -LARGEST, max: LARGEST, slider: { min: -10, max: 10 } };

export function matrixField(label: string, help: string, entry: NumberRule, ...rows: number[][]): Parameter {
  return { kind: 'matrix', label, help, entry, limit: MAX_ORDER, default: rows };
}

/** Rates within this factor of each other can be rescaled to any load without underflow. */
const MAX_RATE_RATIO = 1 / SMALLEST;

/** The given faults or, if there are none, that of rates too far apart. */
export function withRangeFault(faults: MatrixFault[], rates: number[][]): MatrixFault[] {
  const sizes = rates.flat().map(Math.abs).filter(Boolean);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (faults.length > 0 || (most <= MAX_RATE_RATIO * least && most >= SMALLEST)) return faults;
  const message = `keep the largest rate above ${SMALLEST}, and the rest 0 or within a factor of ${brief(MAX_RATE_RATIO)} of it.`;
  return [{ at: [], message, tooLarge: true }];
}

/** A run would all but stand still if the average draw changed phase more often than this. */
const MAX_MOVES_PER_DRAW = 1000;

/** Simulates the phases from `first` on, and draws the times between the transitions of D1, divided by `mean`. */
export function phaseSampler({ D0, D1 }: ArrivalProcess, first: number, mean: number, random: Random): Sampler {
  const order = D0.length;
  const moves = D0.map((row, i) => [...row.with(i, 0), ...D1[i]]);
  const leaving = moves.map((row) => sum(row));
  let phase = first;
  let allowance = 1000 * MAX_MOVES_PER_DRAW;
  return () => {
    allowance += MAX_MOVES_PER_DRAW;
    for (let time = 0; allowance-- > 0; ) {
      time += random.exponential() / leaving[phase];
      const move = pickWeighted(random, moves[phase], leaving[phase]);
      if (move >= 0) phase = move % order;
      if (move >= order) return time / mean;
    }
    throw new Refusal(
      'too-large',
      `The phase changes more than ${MAX_MOVES_PER_DRAW} times per request, which is the simulation’s limit. Lower the fastest rates in the matrices.`,
    );
  };
}
