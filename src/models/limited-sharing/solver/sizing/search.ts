import { Refusal, UNWATCHED, type Work } from '#framework';
import { clamp, sum } from '#math/grid';
import { commonPart } from '../chain/common-part';
import type { LevelBlocks } from '../chain/levels';
import { boundarySeconds, canKeepLevels, maxThreads, phasesAt, reductionSeconds } from '../chain/limits';
import type { ThreadSweep } from '../chain/means';
import { lateProbability, responseTimeLowerBound, tailSeconds } from '../response/response-time';
import type { Survival } from '../response/survival';
import { serviceAlone } from '../response/waiting';
import { isPoisson } from '../traffic';
import { ageingOf } from './ageing';
import { approximateThreads, approximation } from './decay';

// Each search answers with the least number of threads, or with null only once a lower bound has shown that no
// number at all will do. Where it can show neither, it refuses.

const SEARCH_SECONDS = 15;

/** A value that equals its bound but for rounding meets it. */
const SLACK = 1 + 1e-12;

class Search {
  /** No number of threads up to this one will do. */
  failed = 0;
  private seconds = 0;
  private readonly allowed: number;
  private readonly goal: string;
  private readonly work: Work;

  constructor(goal: string, work: Work, allowed: number) {
    this.allowed = allowed;
    this.goal = goal;
    this.work = work;
  }

  /** Called before each piece of work, with its estimated cost. */
  spend(seconds: number): void {
    this.work.progress(Math.sqrt(this.seconds / this.allowed));
    this.seconds += seconds;
    if (this.seconds > this.allowed) throw this.undecided(`the limit of about ${this.allowed} s for a search`);
  }

  undecided(limit: string): Refusal {
    const found =
      this.failed > 0 ? `No number of threads up to ${this.failed} meets the ${this.goal}, and to go on` : 'The search';
    return new Refusal(
      'too-large',
      `${found} would pass ${limit}. Relax the ${this.goal}, lower the utilization, or use fewer phases.`,
    );
  }

  /** Tries 1, 2, 3, …, and at growing intervals asks whether a lower bound rules out all larger numbers. */
  scan(most: number, meets: (m: number) => boolean, ruledOut: (m: number) => boolean): number | null {
    for (let [m, nextBound] = [1, 2]; m <= most; m++) {
      if (meets(m)) return m;
      this.failed = m;
      if (m < nextBound && m < most) continue;
      if (ruledOut(m)) return null;
      nextBound = Math.ceil(1.3 * m);
    }
    throw this.undecided('the limit on the size of the chain');
  }

  /**
   * An exponential search from `guess`, and then bisection. It assumes that one thread fails, and that more threads
   * never do harm.
   */
  bisect(guess: number, most: number, meets: (m: number) => boolean, ruledOut: (m: number) => boolean): number | null {
    this.failed = 1;
    let enough = clamp(guess, 2, most);
    for (let stride = 2; !meets(enough); stride *= 2) {
      this.failed = enough;
      if (enough >= most) throw this.undecided('the limit on the size of the chain');
      enough = Math.min(enough + stride, most);
      if (ruledOut(enough)) return null;
    }
    const guessedEnough = this.failed === 1;
    for (let stride = 1; guessedEnough && enough - stride > this.failed; stride *= 2) {
      if (meets(enough - stride)) enough -= stride;
      else this.failed = enough - stride;
    }
    while (enough - this.failed > 1) {
      const middle = Math.floor((this.failed + enough) / 2);
      if (meets(middle)) enough = middle;
      else this.failed = middle;
    }
    return enough;
  }
}

/** A lower bound on the mean response time of every system with m threads or more. */
export function meanLowerBound(levels: LevelBlocks, m: number): number {
  return sum(commonPart(levels, m).map((pi, k) => k * sum(pi))) / levels.traffic.rho;
}

/**
 * The least m whose mean response time is within the target. Nuyens and van der Weij ("Monotonicity in the limited
 * processor sharing queue") show that the mean rises with m where the service time's failure rate rises, and falls where it
 * falls. For other shapes it can turn, and every m is tried.
 */
export function threadsForTarget(
  sweep: ThreadSweep,
  target: number,
  work: Work = UNWATCHED,
  seconds = SEARCH_SECONDS,
): number | null {
  const { levels } = sweep;
  const { traffic } = levels;
  if (sweep.at(1).responseTime <= target * SLACK) return 1;
  const ageing = ageingOf(traffic.service);
  if (target <= 1 || ageing === 'rising') return null;
  // Eq. 4 is the limit, which a falling mean never reaches.
  if (ageing === 'falling' && isPoisson(traffic) && target * (1 - traffic.rho) <= SLACK) return null;

  const search = new Search('target', work, seconds);
  const meets = (m: number): boolean => {
    search.spend(boundarySeconds(traffic, m, search.failed) + reductionSeconds(phasesAt(traffic, m)));
    return sweep.at(m).responseTime <= target * SLACK;
  };
  const ruledOut = (m: number): boolean => {
    if ((isPoisson(traffic) && target * (1 - traffic.rho) > 1) || !canKeepLevels(traffic, m)) return false;
    search.spend(boundarySeconds(traffic, m + 1));
    return meanLowerBound(levels, m) > target * SLACK;
  };
  const most = maxThreads(traffic);
  if (ageing === 'unknown') return search.scan(most, meets, ruledOut);
  const guess = isPoisson(traffic) ? approximateThreads(approximation(sweep), target) : null;
  return search.bisect(guess ?? 2, most, meets, ruledOut);
}

/** The least m with P(RT > deadline) ≤ `late`. The tail need not be monotone in m, so every m is tried. */
export function threadsForQuantile(
  levels: LevelBlocks,
  deadline: number,
  late: number,
  work: Work = UNWATCHED,
  seconds = SEARCH_SECONDS,
): number | null {
  const { traffic } = levels;
  const search = new Search('deadline', work, seconds);
  const exceeded = (lowerBound: Survival): boolean => {
    search.spend(lowerBound.seconds(deadline));
    return lowerBound.tail(deadline) > late * SLACK;
  };
  if (exceeded(serviceAlone(traffic.service))) return null;
  const meets = (m: number): boolean => {
    search.spend(tailSeconds(traffic, m, deadline));
    return lateProbability(levels, m, deadline) <= late * SLACK;
  };
  const ruledOut = (m: number): boolean => {
    if (!canKeepLevels(traffic, m)) return false;
    search.spend(boundarySeconds(traffic, m + 1));
    return exceeded(responseTimeLowerBound(levels, m));
  };
  return search.scan(maxThreads(traffic), meets, ruledOut);
}
