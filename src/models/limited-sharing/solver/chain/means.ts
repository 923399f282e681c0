import { UNWATCHED, type Work } from '#framework';
import { sum } from '#math/grid';
import { recentResults } from '#math/memo';
import { type CensoredLevel, lowestLevel, nextLevel, solveTail } from '#math/qbd';
import type { Traffic } from '../traffic';
import { Levels } from './levels';
import { requireSolvable } from './limits';
import { climbReporter, requireAccurate } from './stationary';

/** Times are in units of the mean work. */
export interface Means {
  responseTime: number;
  waitingTime: number;
  waitProbability: number;
  /** The mean number of threads in use. */
  inService: number;
}

/** Enough for a bisection to go on from the lower end of its bracket. */
const RUNGS_KEPT = 3;

/** The means of one traffic under any number of threads. The levels below m are the same for all, and solved once. */
export class ThreadSweep {
  readonly levels: Levels;
  private readonly solved = new Map<number, Means>();
  private rungs: CensoredLevel[] = [];

  constructor(traffic: Traffic) {
    this.levels = new Levels(traffic);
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
    const top = this.climbTo(m, climbReporter(levels, m, work));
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

  private climbTo(m: number, report: (k: number) => void): CensoredLevel {
    const { levels } = this;
    const lower = this.rungs.filter(({ index }) => index <= m);
    let rung = lower.at(-1) ?? lowestLevel(levels.serving(0));
    while (rung.index < m) {
      const k = rung.index + 1;
      const level = { ...rung.level, up: levels.admitting(levels.pool(k)) };
      rung = nextLevel({ ...rung, level }, levels.serving(k), k < m);
      report(k);
    }
    this.rungs = [...lower, rung].slice(-RUNGS_KEPT);
    return rung;
  }
}

const recent = recentResults<ThreadSweep>(4);

/** Shared by the measures and the figures, so that a change of threads or target solves nothing twice. */
export function sweepOf(traffic: Traffic): ThreadSweep {
  return recent(traffic.key, () => new ThreadSweep(traffic));
}
