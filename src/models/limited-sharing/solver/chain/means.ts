import { UNWATCHED, type Work } from '#framework';
import { sum } from '#math/grid';
import { recentResults } from '#math/memo';
import { type CensoredLevel, lowestLevel, nextLevel, solveTail } from '#math/qbd';
import type { Traffic } from '../traffic';
import { LevelBlocks } from './levels';
import { requireSolvable } from './limits';
import { boundaryReporter, requireAccurate } from './stationary';

/** Times are in units of the mean service time. */
export interface Means {
  responseTime: number;
  waitingTime: number;
  waitProbability: number;
  /** The mean number of threads in use. */
  inService: number;
}

/** Enough censored levels for a bisection to continue from the lower end of its bracket. */
const LEVELS_KEPT = 3;

/** The means for one traffic and any number of threads m. Levels below m are the same for all, and solved once. */
export class ThreadSweep {
  readonly levels: LevelBlocks;
  private readonly solved = new Map<number, Means>();
  private kept: CensoredLevel[] = [];

  constructor(traffic: Traffic) {
    this.levels = new LevelBlocks(traffic);
  }

  at(m: number, work: Work = UNWATCHED): Means {
    const means = this.solved.get(m) ?? this.solve(m, work);
    this.solved.set(m, means);
    return means;
  }

  private solve(m: number, work: Work): Means {
    const { levels } = this;
    const { rho } = levels.traffic;
    requireSolvable(levels.traffic, m);
    const top = this.censorUpTo(m, boundaryReporter(levels, m, work));
    const tail = solveTail(top, levels.queueing(m, top.level));
    requireAccurate(tail);
    const inService = tail.momentBelow + m * sum(tail.total);
    // Little's law.
    return {
      responseTime: (inService + tail.meanExcess) / rho,
      waitingTime: tail.meanExcess / rho,
      waitProbability: levels.seenOnArrival(tail.total),
      inService,
    };
  }

  private censorUpTo(m: number, report: (k: number) => void): CensoredLevel {
    const { levels } = this;
    const lower = this.kept.filter(({ index }) => index <= m);
    let censored = lower.at(-1) ?? lowestLevel(levels.serving(0));
    while (censored.index < m) {
      const k = censored.index + 1;
      const level = { ...censored.level, up: levels.admitting(levels.pool(k)) };
      censored = nextLevel({ ...censored, level }, levels.serving(k), k < m);
      report(k);
    }
    this.kept = [...lower, censored].slice(-LEVELS_KEPT);
    return censored;
  }
}

const recent = recentResults<ThreadSweep>(4);

/** Shared by the measures and the figures, so that a change of threads or target solves nothing twice. */
export function sweepOf(traffic: Traffic): ThreadSweep {
  return recent(traffic.key, () => new ThreadSweep(traffic));
}
