import { Refusal, UNWATCHED, type Work } from '#framework';
import { rowTimes } from '#math/dense';
import { sum } from '#math/grid';
import { recentResults } from '#math/memo';
import { type GeometricTail, type QbdSolution, solveQbd } from '#math/qbd';
import type { LevelBlocks } from './levels';
import { boundarySeconds, canKeepLevels, requireSolvable, solveSeconds } from './limits';

/** Rounding errors in R grow with the range of the queue length. This limit leaves more than five digits. */
const MAX_QUEUE_LENGTH = 1e9;

export function requireAccurate({ series, phaseDistribution }: GeometricTail): void {
  const twice = series.rowTimes(series.rowTimes(phaseDistribution));
  if (sum(series.rowTimes(twice)) <= MAX_QUEUE_LENGTH * sum(twice)) return;
  throw new Refusal(
    'too-large',
    'The queue ranges over more than a billion requests, the limit of what double precision resolves. ' +
      'Lower the utilization, or the SCV of the service or interarrival times.',
  );
}

/** Returns a function that reports the progress once the levels up to k are censored. */
export function boundaryReporter({ traffic }: LevelBlocks, m: number, work: Work): (k: number) => void {
  const whole = solveSeconds(traffic, m);
  return whole < 0.05 ? () => {} : (k) => work.progress(boundarySeconds(traffic, k) / whole);
}

const recent = recentResults<QbdSolution>(4);

/** Every level's probabilities, by phase. */
export function stationaryDistribution(levels: LevelBlocks, m: number, work: Work = UNWATCHED): QbdSolution {
  const { traffic } = levels;
  return recent(`${m} ${traffic.key}`, () => {
    requireSolvable(traffic, m);
    if (!canKeepLevels(traffic, m)) {
      throw new Refusal('too-large', `A distribution for ${m} threads needs more than the limit of 240 MB. Use fewer.`);
    }
    const report = boundaryReporter(levels, m, work);
    const full = levels.serving(m);
    const levelAt = (k: number): typeof full => {
      report(k);
      return k < m ? levels.withThreadFree(k) : full;
    };
    const solution = solveQbd(levelAt, m, levels.queueing(m, full));
    requireAccurate(solution);
    return solution;
  });
}

export interface NumberPresent {
  /** The fraction of time with exactly n requests present. */
  overTime: number[];
  /** The fraction of arrivals that find exactly n. */
  onArrival: number[];
}

/** Lists n = 0, 1, … until `enough(n, P(more than n))` is true. */
export function numberPresent(
  levels: LevelBlocks,
  { boundary, R }: QbdSolution,
  enough: (n: number, beyond: number) => boolean,
): NumberPresent {
  const result: NumberPresent = { overTime: [], onArrival: [] };
  for (let [n, pi, beyond] = [0, boundary[0], 1]; ; n++) {
    result.overTime.push(sum(pi));
    result.onArrival.push(levels.seenOnArrival(pi));
    beyond -= sum(pi);
    if (enough(n, beyond)) return result;
    pi = boundary[n + 1] ?? rowTimes(pi, R);
  }
}
