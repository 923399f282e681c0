import { sum } from '#math/grid';
import { isOpen, referenceOf, visitedBy } from '#models/networks/shared/parameters/classes';
import type { JobClass, NetworkParams } from '#models/networks/shared/parameters/network';
import { type Link, SINK, SOURCE } from '../../graph';
import {
  byRouting,
  entryRates,
  firstStable,
  type Successor,
  scaledTo,
  successorsOf,
  withClass,
  withEntryRates,
  withSuccessors,
} from './routes';

/** A new arrow takes the first of these probabilities that overloads no station. */
const NEW_PROBABILITIES = [0.5, 0.25, 0.1, 0.05, 0.01];

/** Where a job goes at the end of its route: out of the network, or back to the reference station. */
export function homeOf(jobClass: JobClass): number {
  return isOpen(jobClass) ? SINK : referenceOf(jobClass);
}

/** Whether the class could have this arrow. */
export function isPossible(jobClass: JobClass, { from, to }: Link): boolean {
  if (from === SINK || to === SOURCE || (from === SOURCE && to === SINK)) return false;
  return isOpen(jobClass) || (from !== SOURCE && to !== SINK);
}

/** If class k has not visited the arrow's head, gives it a service time there and an arrow back. */
function withHeadVisited(params: NetworkParams, k: number, { from, to }: Link): JobClass {
  const jobClass = byRouting(params.classes[k]);
  if (to === SINK || visitedBy(jobClass).includes(to)) return jobClass;
  const time = jobClass.serviceTimes[to] || Math.max(...params.classes.map(({ serviceTimes }) => serviceTimes[to]));
  const served = { ...jobClass, serviceTimes: jobClass.serviceTimes.with(to, time) };
  return successorsOf(served, to).length > 0 ? served : withSuccessors(served, to, [{ to: from, probability: 1 }]);
}

/** Adds an arrow. Its probability is taken from that of leaving the network, or else from all the other arrows. */
export function withArrow(params: NetworkParams, k: number, link: Link): NetworkParams {
  const { from, to } = link;
  const jobClass = withHeadVisited(params, k, link);
  const stable = (edit: (probability: number) => JobClass): NetworkParams =>
    firstStable(
      params,
      NEW_PROBABILITIES.map((probability) => withClass(params, k, edit(probability))),
    );
  if (from === SOURCE) {
    const rates = entryRates(jobClass);
    const scale = sum(rates) || 1 / (jobClass.serviceTimes[to] || 1);
    return stable((probability) =>
      withEntryRates(jobClass, rates.with(to, Number((probability * scale).toPrecision(2)))),
    );
  }
  const others = successorsOf(jobClass, from).filter((next) => next.to !== to);
  if (others.length === 0) return withClass(params, k, withSuccessors(jobClass, from, [{ to, probability: 1 }]));
  const leaving = others.find((next) => next.to === SINK)?.probability ?? 0;
  return stable((probability) =>
    probability < leaving
      ? withProbability(jobClass, link, probability)
      : withSuccessors(jobClass, from, [...scaledTo(others, 1 - probability), { to, probability }]),
  );
}

/**
 * Whether the arrow's probability must be 1: it is the station's only arrow, and the class is closed or the arrow leads
 * out.
 */
export function isFixed(jobClass: JobClass, { from, to }: Link): boolean {
  const successors = successorsOf(jobClass, from);
  return (
    successors.every((next) => next.to === to && next.probability > 1 - 1e-9) && (to === SINK || !isOpen(jobClass))
  );
}

/**
 * Sets an arrow's probability, and keeps the station's row summing to 1. The probability of leaving changes first, then
 * the other arrows in proportion. The arrows in `settled`, which the user has just set, change last and oldest first.
 */
export function withProbability(
  jobClass: JobClass,
  { from, to }: Link,
  probability: number,
  settled: number[] = [],
): JobClass {
  const others = successorsOf(jobClass, from).filter((next) => next.to !== to);
  if (others.length === 0 && isOpen(jobClass)) others.push({ to: SINK, probability: 0 });
  const free = others.filter((next) => !settled.includes(next.to));
  const groups = [
    free.filter((next) => next.to === SINK),
    free.filter((next) => next.to !== SINK),
    ...settled.map((node) => others.filter((next) => next.to === node)),
  ].filter((group) => group.length > 0);
  let spare = 1 - probability - sum(others.map((next) => next.probability));
  const balanced = groups.flatMap((group): Successor[] => {
    const held = sum(group.map((next) => next.probability));
    const total = held + spare > 1e-12 ? held + spare : 0;
    spare -= total - held;
    return held > 0 ? scaledTo(group, total) : [];
  });
  return withSuccessors(jobClass, from, [...balanced, { to, probability }]);
}

export function isRemovable(jobClass: JobClass, { from, to }: Link): boolean {
  return from === SOURCE || to !== homeOf(jobClass) || successorsOf(jobClass, from).length > 1;
}

/**
 * Removes an arrow. Its jobs take the station's other arrows. If there are none, they leave or return to the
 * reference station.
 */
export function withoutArrow(jobClass: JobClass, { from, to }: Link): JobClass {
  if (from === SOURCE) return withEntryRates(byRouting(jobClass), entryRates(jobClass).with(to, 0));
  const others = successorsOf(jobClass, from).filter((next) => next.to !== to);
  return withSuccessors(
    jobClass,
    from,
    others.length > 0 ? scaledTo(others, 1) : [{ to: homeOf(jobClass), probability: 1 }],
  );
}
