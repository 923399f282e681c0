import type { Work } from '#framework';
import type { Budget } from './budget';
import { type Day, EMPTY, meanOf, queueIn } from './day';
import { evolve, rescaled } from './evolve';
import { Passage } from './passage';

/** One interval of the time-varying queue. All but `jobsAtEnd` are averages over it. */
export interface Outcome {
  jobsAtEnd: number;
  waitProbability: number;
  busy: number;
  waiting: number;
  /** Null if no customer arrives. */
  serviceLevel: number | null;
  /** The probability that truncation dropped. */
  lost: number;
}

/** The day under a roster, from an empty system. */
export function timeVarying(day: Day, roster: number[], budget: Budget, work: Work): Outcome[] {
  let present = EMPTY;
  return roster.map((c, i) => {
    budget.row = i;
    work.progress(i / roster.length);
    const passage = new Passage(day, i, c, present, budget);
    present = passage.end;
    return {
      jobsAtEnd: meanOf(present, (n) => n),
      waitProbability: Math.min(
        passage.average((n) => Number(n >= c)),
        1,
      ),
      busy: passage.average((n) => Math.min(n, c)),
      waiting: passage.average((n) => Math.max(n - c, 0)),
      serviceLevel: day.lambdas[i] > 0 ? passage.serviceLevel(roster) : null,
      lost: passage.lost,
    };
  });
}

/** The mean numbers in system and in queue at a time, which is counted in intervals. */
export interface Moment {
  time: number;
  jobs: number;
  waiting: number;
}

/** Both ends of each interval, as the queue jumps when the servers change, and `parts` − 1 moments between them. */
export function courseOf(day: Day, roster: number[], parts: number, budget: Budget, work: Work): Moment[] {
  let present = EMPTY;
  return roster.flatMap((c, i) => {
    budget.row = i;
    work.progress(i / roster.length);
    [present] = rescaled(present);
    let reached = 0;
    return Array.from({ length: parts + 1 }, (_, part) => {
      // The curves bend most just after a change, so the moments crowd there.
      const time = (part / parts) ** 1.5;
      present = evolve(queueIn(day, i, c), present, time - reached, budget).end;
      reached = time;
      return { time: i + time, jobs: meanOf(present, (n) => n), waiting: meanOf(present, (n) => Math.max(n - c, 0)) };
    });
  });
}
