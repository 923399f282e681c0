import { Refusal, resultOr, UNWATCHED, type Work } from '#framework';
import { lazy, recentResults } from '#math/memo';
import type { StaffingParams } from '../parameters';
import { Budget } from './budget';
import { type Day, dayOf } from './day';
import { holdingRoster } from './holding';
import { serversNeeded } from './steady';
import { courseOf, type Moment, type Outcome, timeVarying } from './time-varying';

/** A day's rosters and what comes of them, each computed when it is first asked for. */
export interface Plan {
  day: Day;
  needed(): number[];
  holding(): number[];
  onDuty(): number[];
  /** By default, under the servers on duty. */
  outcomes(roster?: number[]): Outcome[];
  course(parts: number): Moment[];
}

/** The search solves each interval about this many times. */
const TRIES = 3;

/** Keeps recent results, and refusals too, as one may have taken long to reach. */
function remembering<T>(size: number): (key: string, compute: () => T) => T {
  const recent = recentResults<T | Refusal>(size);
  return (key, compute) => {
    const result = recent(key, () => resultOr(Refusal, compute));
    if (result instanceof Refusal) throw result;
    return result;
  };
}

// The measures, the coarse picture and the fine one all ask for the same day.
const rosters = remembering<number[]>(4);
const solved = remembering<Outcome[]>(8);

export function planOf(params: StaffingParams, work: Work = UNWATCHED): Plan {
  const day = dayOf(params);
  const key = lazy(() => JSON.stringify([day, params.start]));
  const budget = (roster: number[], times?: number): Budget => new Budget(params, day, roster, times);
  const needed = lazy(() => serversNeeded(day));
  const holding = (): number[] => rosters(key(), () => holdingRoster(day, needed(), budget(needed(), TRIES), work));
  const onDuty = (): number[] => params.servers ?? (params.roster === 'holding' ? holding() : needed());
  return {
    day,
    needed,
    holding,
    onDuty,
    outcomes: (roster = onDuty()) => solved(key() + roster, () => timeVarying(day, roster, budget(roster), work)),
    course: (parts) => courseOf(day, onDuty(), parts, budget(onDuty()), work),
  };
}
