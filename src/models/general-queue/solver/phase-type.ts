import { resolvent } from '#distributions/transforms/phases';
import { real } from '#math/complex';
import { NotConverged } from '#math/convergence';
import {
  addProduct,
  copyOf,
  type Dense,
  dot,
  fromRows,
  fundamentalMatrix,
  multiply,
  Sparse,
  timesColumn,
  toRows,
} from '#math/dense';
import type { TailTransform } from '#math/invert-transform';
import { exitRates, type PhaseType, withMean } from '#math/phase-type';
import { reduceLevels } from '#math/qbd-reduction';
import type { Queue } from '../queue';
import { phasesOf } from './method';
import { geometricSumTail } from './transform';

// PH/PH/1 as a fluid queue: the work rises through the phases of a service time, and falls through those of the next
// interarrival time. Ψ[i][j] is the probability that work that rises from a level in phase i falls back to it in phase j.

/** Below this probability of waiting, the absolute error of cyclic reduction is too large a part of it. */
const RARE = 1e-4;
const MAX_REFINEMENTS = 2000;

const outer = (column: number[], row: number[]): number[][] => column.map((a) => row.map((b) => a * b));

/** The rates of the phases of a fall, with each phase's rate of leaving made up to `fastest`. */
const padded = ({ S }: PhaseType, fastest: number): number[][] => S.map((row, i) => row.with(i, row[i] + fastest));

/** By Ramaswami's QBD, whose matrix G holds Ψ. */
function returnsOf(rise: PhaseType, fall: PhaseType, fastest: number): Dense {
  const [m, n] = [rise.b.length, fall.b.length];
  const [down, local, up] = [0, 1, 2].map(() => new Sparse(m + n));
  const place = (block: Sparse, rows: number[][], top: number, left: number): void => {
    for (const [i, row] of rows.entries())
      for (const [j, rate] of row.entries()) if (rate > 0) block.add(top + i, left + j, rate);
  };
  for (let i = 0; i < m; i++) up.add(i, i, fastest);
  place(local, rise.S, 0, 0);
  place(local, outer(exitRates(fall), rise.b), m, 0);
  place(down, outer(exitRates(rise), fall.b), 0, m);
  place(down, padded(fall, fastest), m, m);
  const rows = toRows(reduceLevels({ down, local, up }).returns).slice(0, m);
  return fromRows(rows.map((row) => row.slice(m).map((rate) => rate / fastest)));
}

/** Successive substitution in Ψ's Riccati equation. It subtracts nothing, and is quick when few customers wait. */
function refined(start: Dense, rise: PhaseType, fall: PhaseType, fastest: number): Dense {
  const ends = exitRates(rise);
  const stay = fundamentalMatrix(
    fromRows(rise.S),
    ends.map((rate) => rate + fastest),
  );
  const [toFall, toRise] = [outer(ends, fall.b), outer(exitRates(fall), rise.b)].map(fromRows);
  const falling = fromRows(padded(fall, fastest));
  for (let [psi, step] = [start, 0]; step < MAX_REFINEMENTS; step++) {
    const next = multiply(stay, addProduct(copyOf(toFall), psi, addProduct(copyOf(falling), toRise, psi)));
    if (next.data.every((value, i) => Math.abs(value - psi.data[i]) <= 1e-12 * value + 1e-300)) return next;
    psi = next;
  }
  throw new NotConverged('The wait in PH/PH/1');
}

/**
 * The wait is a geometric sum of ladder heights, which have the service time's phases. Times are in mean service times.
 */
export function phaseTypeWait(queue: Queue): { probability: number; mean: number; transform: TailTransform } {
  const [rise, fall] = [phasesOf(queue.service), withMean(phasesOf(queue.interarrival), 1 / queue.offered)];
  const fastest = Math.max(...fall.S.map((row, i) => -row[i]));
  const times = fundamentalMatrix(fromRows(rise.S), exitRates(rise));
  /** The probability that a rise from each phase leads to an arrival above the level where it began. */
  const climbs = (psi: Dense): Float64Array => timesColumn(times, timesColumn(psi, exitRates(fall)));
  const psi = returnsOf(rise, fall, fastest);
  const higher = climbs(dot(rise.b, climbs(psi)) < RARE ? refined(psi, rise, fall, fastest) : psi);
  const probability = dot(rise.b, higher);
  if (!(1 - probability > 1e-10)) throw new NotConverged('The wait in PH/PH/1');
  const at = geometricSumTail(resolvent(rise, higher), 1 - probability);
  return { probability, mean: at(real(0)).re, transform: { at, ripplesUntil: 0 } };
}
