import type { Solution, Work } from '#framework';
import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import type { measures } from '../measures';
import { offeredLoads, type StaffingParams } from '../parameters';
import { type Day, queueIn } from './day';
import { planOf } from './plan';
import { steadyState, withShrinkage } from './steady';
import type { Outcome } from './time-varying';

/** What each interval's steady state promises under a roster. Null where no customer arrives. */
export function promised(day: Day, roster: number[]): ({ level: number; waits: number; busy: number } | null)[] {
  return roster.map((c, i) => {
    if (day.lambdas[i] === 0) return null;
    const { within, served, waits } = steadyState(queueIn(day, i, c), day.deadline);
    return { level: within, waits, busy: (served * day.lambdas[i]) / day.mu };
  });
}

export function serverHours({ interval, hour }: StaffingParams, roster: number[]): number {
  return (sum(roster) * interval) / hour;
}

/** The indices of the intervals that miss the target. */
export function missedIn({ target }: Day, outcomes: Outcome[]): number[] {
  return outcomes.flatMap(({ serviceLevel }, i) => (serviceLevel !== null && serviceLevel < target ? i : []));
}

function over(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

export function solve(params: StaffingParams, work: Work): Solution<keyof typeof measures> {
  const { day, needed, holding, onDuty, outcomes } = planOf(params, work);
  const steady = lazy(() => promised(day, needed()));
  const rostered = (): number[] => needed().map((c) => withShrinkage(c, params.shrinkage));
  const each = <Key extends keyof Outcome>(key: Key): Outcome[Key][] => outcomes().map((outcome) => outcome[key]);
  const levels = (): number[] => each('serviceLevel').filter((level) => level !== null);
  return {
    dayServiceLevel: () =>
      over(sum(each('serviceLevel').map((level, i) => (level ?? 0) * day.lambdas[i])), sum(day.lambdas)),
    worstServiceLevel: () => (levels().length > 0 ? Math.min(...levels()) : null),
    intervalsMissed: () => missedIn(day, outcomes()).length,
    peakServers: () => Math.max(...needed()),
    serverHours: () => serverHours(params, needed()),
    rosteredHours: () => serverHours(params, rostered()),
    hoursOnDuty: () => serverHours(params, onDuty()),
    holdingHours: () => serverHours(params, holding()),
    dayOccupancy: () => over(sum(each('busy')), sum(onDuty())),
    abandonProbability: () => over(day.theta * sum(each('waiting')), sum(day.lambdas)),
    totalArrivals: () => sum(day.lambdas),
    offeredLoad: () => offeredLoads(params),
    serversNeeded: needed,
    steadyServiceLevel: () => steady().map((state) => state?.level ?? null),
    occupancy: () => steady().map((state, i) => state && state.busy / needed()[i]),
    rostered,
    serversOnDuty: onDuty,
    exactServiceLevel: () => each('serviceLevel'),
    waitProbability: () => each('waitProbability'),
    meanQueue: () => each('waiting'),
    meanJobs: () => outcomes().map(({ busy, waiting }) => busy + waiting),
    meanJobsAtEnd: () => each('jobsAtEnd'),
    serversToHold: holding,
  };
}
