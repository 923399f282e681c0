import { sum } from '#math/grid';
import { isOpen, visitedBy } from '#models/networks/shared/parameters/classes';
import type { JobClass, NetworkParams } from '#models/networks/shared/parameters/network';
import { type Link, SINK, SOURCE } from '../../graph';
import {
  byRouting,
  entryRates,
  firstStable,
  scaledTo,
  type Way,
  waysFrom,
  withClass,
  withEntryRates,
  withWays,
} from './routes';

/** A new arrow takes the first of these probabilities that overloads no station. */
const NEW_SHARES = [0.5, 0.25, 0.1, 0.05, 0.01];

/** Where a job goes at the end of its route: out of the network, or back to the first station. */
export function homeOf(jobClass: JobClass): number {
  return isOpen(jobClass) ? SINK : 0;
}

/** Whether the class could have this arrow. */
export function isPossible(jobClass: JobClass, { from, to }: Link): boolean {
  if (from === SINK || to === SOURCE || (from === SOURCE && to === SINK)) return false;
  return isOpen(jobClass) || (from !== SOURCE && to !== SINK);
}

/** If class k has not visited the arrow's head, gives it a service time there and an arrow back. */
function welcomed(params: NetworkParams, k: number, { from, to }: Link): JobClass {
  const jobClass = byRouting(params.classes[k]);
  if (to === SINK || visitedBy(jobClass).includes(to)) return jobClass;
  const time = jobClass.serviceTimes[to] || Math.max(...params.classes.map(({ serviceTimes }) => serviceTimes[to]));
  const served = { ...jobClass, serviceTimes: jobClass.serviceTimes.with(to, time) };
  return waysFrom(served, to).length > 0 ? served : withWays(served, to, [{ to: from, share: 1 }]);
}

/** Adds an arrow. Its probability is taken from that of leaving the network, or else from all the other arrows. */
export function withArrow(params: NetworkParams, k: number, link: Link): NetworkParams {
  const { from, to } = link;
  const jobClass = welcomed(params, k, link);
  const stable = (edit: (share: number) => JobClass): NetworkParams =>
    firstStable(
      params,
      NEW_SHARES.map((share) => withClass(params, k, edit(share))),
    );
  if (from === SOURCE) {
    const rates = entryRates(jobClass);
    const scale = sum(rates) || 1 / (jobClass.serviceTimes[to] || 1);
    return stable((share) => withEntryRates(jobClass, rates.with(to, Number((share * scale).toPrecision(2)))));
  }
  const others = waysFrom(jobClass, from).filter((way) => way.to !== to);
  if (others.length === 0) return withClass(params, k, withWays(jobClass, from, [{ to, share: 1 }]));
  const leaving = others.find((way) => way.to === SINK)?.share ?? 0;
  return stable((share) =>
    share < leaving
      ? withShare(jobClass, link, share)
      : withWays(jobClass, from, [...scaledTo(others, 1 - share), { to, share }]),
  );
}

/**
 * Whether the arrow's probability must be 1: it is the station's only arrow, and the class is closed or the arrow leads
 * out.
 */
export function isFixed(jobClass: JobClass, { from, to }: Link): boolean {
  const ways = waysFrom(jobClass, from);
  return ways.every((way) => way.to === to && way.share > 1 - 1e-9) && (to === SINK || !isOpen(jobClass));
}

/**
 * Sets an arrow's probability, and keeps the station's row summing to 1. The probability of leaving changes first, then
 * the other arrows in proportion. The arrows in `settled`, which the user has just set, change last and oldest first.
 */
export function withShare(jobClass: JobClass, { from, to }: Link, share: number, settled: number[] = []): JobClass {
  const others = waysFrom(jobClass, from).filter((way) => way.to !== to);
  if (others.length === 0 && isOpen(jobClass)) others.push({ to: SINK, share: 0 });
  const free = others.filter((way) => !settled.includes(way.to));
  const groups = [
    free.filter((way) => way.to === SINK),
    free.filter((way) => way.to !== SINK),
    ...settled.map((node) => others.filter((way) => way.to === node)),
  ].filter((group) => group.length > 0);
  let spare = 1 - share - sum(others.map((way) => way.share));
  const balanced = groups.flatMap((group): Way[] => {
    const held = sum(group.map((way) => way.share));
    const next = held + spare > 1e-12 ? held + spare : 0;
    spare -= next - held;
    return held > 0 ? scaledTo(group, next) : [];
  });
  return withWays(jobClass, from, [...balanced, { to, share }]);
}

export function isRemovable(jobClass: JobClass, { from, to }: Link): boolean {
  return from === SOURCE || to !== homeOf(jobClass) || waysFrom(jobClass, from).length > 1;
}

/**
 * Removes an arrow. Its jobs take the station's other arrows. If there are none, they leave or return to the first
 * station.
 */
export function withoutArrow(jobClass: JobClass, { from, to }: Link): JobClass {
  if (from === SOURCE) return withEntryRates(byRouting(jobClass), entryRates(jobClass).with(to, 0));
  const others = waysFrom(jobClass, from).filter((way) => way.to !== to);
  return withWays(jobClass, from, others.length > 0 ? scaledTo(others, 1) : [{ to: homeOf(jobClass), share: 1 }]);
}
