import { brief } from '#framework';
import { sum } from '#math/grid';
import type { Query, Until } from '../system/queries';
import { axesOf, driftsBack, hasSettled, isPrecise, isRecurrent, tailVanishes, unsettled } from './checks';
import type { NamedTruncation } from './long-run';
import type { FarDrift, Probe } from './probe';
import type { Reach } from './queries';
import { comesBack, decisive, isCrowded, type Ray, turnOf } from './rays';
import { hasOneUnbounded } from './refusals';
import { finalPower, fromDrifts, sizesAlong, termsOf } from './tails';
import { hasConverged, type Judge, MAX_BOUNDARY, type Stage, type TruncatedResult, type Verdict } from './truncation';

export interface QueryAttempt extends TruncatedResult {
  reach?: Reach;
  /** The answer if the chain is reflected at the truncation. */
  ifReflected(): number;
  cutAt: NamedTruncation[];
}

type RewardUntil = Query & { kind: 'rewardUntil' };
type Own = Stage<QueryAttempt>;

const drifts = ({ classes }: Probe): FarDrift[] => classes.flat();
const neverStops = ({ probes, newEventAt }: Ray): boolean =>
  newEventAt < 0 && probes.every(({ stopped }) => stopped.length === 0);

/** Which way each variable drifts in each class. */
function signsOf({ classes }: Probe): string {
  const signs = classes.map((each) => each.map(({ returns }) => returns).join());
  return [...new Set(signs)].sort().join(' ');
}

/** Whether the paths that cross the truncation can reach the target neither out there, nor by coming back. */
function isUnreachable({ now, rays, history }: Own, { target }: Until | RewardUntil): boolean {
  const { reach, ifReflected } = now;
  const meets = ({ stopped }: Probe): boolean => stopped.some((state) => target.at(state));
  // A way to the target that is open at the truncation too is open to the reflected chain.
  const nothingNew = ({ probes, newEventAt }: Ray): boolean =>
    newEventAt < 0 && (!probes.some(meets) || (Boolean(reach?.possible) && meets(probes[0])));
  if (!reach || rays().length === 0 || !rays().every(nothingNew)) return false;
  const staysLost = hasConverged(history.map(({ boundary }) => [sum(boundary)]));
  return !reach.possible || (staysLost && hasConverged([[reach.ifLost], [ifReflected()]], 0));
}

/** The chain may escape in a direction near this one: a variable drifts outwards, and none is held back more further out. */
function mayEscapeBeside({ probes, last }: Ray): boolean {
  const nearest = drifts(probes[0]);
  const keepsUp = ({ out, back }: FarDrift, i: number): boolean =>
    out * nearest[i]?.back >= 0.95 * back * nearest[i]?.out;
  return drifts(last).some(({ escapes }) => escapes) && probes.every((probe) => drifts(probe).every(keepsUp));
}

/**
 * The probability of reaching the target within a truncation rises to the true one. It has arrived if it has settled, the
 * chain drifts outwards, and nothing further out could turn it back.
 */
function isLostForGood(stage: Own): boolean {
  const { space, history, now } = stage;
  const rays = stage.rays();
  const turning = rays
    .filter((ray) => !isCrowded(ray))
    .map((ray) => ({ ray, at: Math.max(ray.newEventAt, turnOf(ray, signsOf)) }))
    .filter(({ at }) => at >= 0);
  for (const { ray, at } of turning) stage.extend(ray.direction, at);
  const staysFar = (ray: Ray): boolean => neverStops(ray) && 2 * ray.last.longestBack < ray.last.distance;
  return (
    turning.length === 0 &&
    (!hasOneUnbounded(space.system) || rays.every(staysFar)) &&
    // A probability of 0 may only have underflowed, so it needs the stronger evidence.
    rays.some((ray) => decisive(ray.last)?.escapes || (Boolean(now.reach?.probability) && mayEscapeBeside(ray))) &&
    hasConverged(
      history.map(({ reach }) => [reach?.probability ?? 0, reach?.ifLost ?? 0]),
      0,
    )
  );
}

/** Why the mean reward is infinite, if the drift of a single unbounded variable shows that it is. */
function whyInfinite(stage: Own, { quantity }: RewardUntil): Verdict | undefined {
  for (const { ray } of hasOneUnbounded(stage.space.system) ? axesOf(stage) : []) {
    if (!neverStops(ray)) continue;
    if (drifts(ray.last).some(({ escapes }) => escapes)) return { basis: 'escapes', values: [Infinity] };
    const isFair = (each: FarDrift[]): boolean => each.length > 0 && each[0].fair;
    if (!ray.probes.every(({ classes }) => classes.every(isFair))) continue;
    // With no drift, the chain passes each level equally often before it returns.
    const sizes = sizesAlong(ray, quantity, ({ recurrent }) => recurrent);
    if (finalPower(ray, termsOf(ray, fromDrifts(ray, 1), sizes)) > -1e-6)
      return { basis: 'noDrift', values: [Infinity] };
  }
  return undefined;
}

/** Judges a question about reaching a target, with no bound on the time. */
export function judgeOfReaching(query: Until | RewardUntil): Judge<QueryAttempt> {
  const { target } = query;
  const other = query.kind === 'until' ? query.stay : query.quantity;
  const isSettled = (stage: Own): boolean => sum(stage.now.boundary) <= MAX_BOUNDARY && hasSettled(stage);

  /** The verdict where the probability that crosses the truncation does not vanish. */
  const fateOfLost = (stage: Own): Verdict | undefined => {
    const values = [stage.now.reach?.ifLost ?? Number.NaN];
    if (isUnreachable(stage, query)) return { basis: 'unreachable', values };
    if (query.kind === 'until' && query.from === 0 && isRecurrent(stage)) {
      const answers = stage.history.slice(-2).map(({ ifReflected }) => [ifReflected()]);
      if (hasConverged(answers)) return { basis: 'returns', values: answers[1] };
    }
    if (isLostForGood(stage)) return { basis: 'escapes', values };
    // The caller reports an overflow.
    return stage.now.values.some(Number.isNaN) && stage.rays().every(({ probes }) => probes.every(comesBack))
      ? { basis: 'bounded' }
      : undefined;
  };

  return {
    asked: [...target.terms, ...other.terms],
    stops: (state) => target.at(state) !== 0 || (query.kind === 'until' && query.stay.at(state) === 0),
    verdict(stage) {
      const { ready, passed, large, now } = stage;
      const settled = ready && isSettled(stage);
      if (query.kind === 'until' && settled && isPrecise(stage, 0)) return { basis: 'bounded' };
      if (query.kind === 'rewardUntil' && ready && (settled || large)) {
        const infinite = whyInfinite(stage, query);
        if (infinite) return infinite;
        if (settled)
          return driftsBack(stage) && tailVanishes(stage, query.quantity, now.values[0])
            ? { basis: 'settled' }
            : undefined;
      }
      return passed && large ? fateOfLost(stage) : undefined;
    },
    refusal(stage) {
      const lost = Math.min(sum(stage.now.boundary), 1);
      return unsettled(
        stage,
        `With probability ${brief(lost, 3)}, it crosses the truncation before the question is decided, and its fate after that is unknown. Bound the time, or give the unbounded variables a range.`,
      );
    },
  };
}
