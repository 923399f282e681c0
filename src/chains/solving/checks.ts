import { Refusal } from '#framework';
import { sum } from '#math/grid';
import type { Quantity } from '../system/quantities';
import type { Probe } from './probe';
import { comesBack, decisive, isCrowded, type Ray, turnOf } from './rays';
import { hasOneUnbounded, mayBeInfinite, placesOf } from './refusals';
import { finalPower, fromDrifts, sizesAlong, termsOf } from './tails';
import {
  ABSOLUTE,
  hasConverged,
  MAX_BOUNDARY,
  namedTruncations,
  RELATIVE,
  type Stage,
  type TruncatedResult,
} from './truncation';
import { refuseUnboundedGrowth } from './unbounded-growth';

// The checks that the judges of a truncation share.

export type AnyStage = Stage<TruncatedResult>;

const UNDERFLOW = 1e-300;
/** Terms that fall more slowly than this power of the distance are taken not to fall. */
export const FLAT = 0.005;
/** The part of a small answer that the edge of its truncation may carry. */
export const AT_EDGE = 1e-7;

export function hasSettled({ history }: AnyStage): boolean {
  return hasConverged(history.map(({ values }) => values));
}

/** A tiny probability needs a boundary that is tinier still, as far as a small chain gives one. */
export function isPrecise({ now, large }: AnyStage, least: number): boolean {
  return large || sum(now.boundary) <= Math.max(AT_EDGE * Math.max(...now.values.map(Math.abs)), least);
}

export function unsettled({ space, truncations }: AnyStage, rest: string): Refusal {
  const limits = placesOf(namedTruncations(space, truncations));
  return new Refusal('too-large', `The answers had not settled when the chain was truncated at ${limits}. ${rest}`);
}

/** The rays on which one variable goes far, each with its name and the probability at its edge. */
export function axesOf({ rays, truncations, now, space }: AnyStage): { ray: Ray; name: string; atEdge: number }[] {
  return rays().flatMap((ray) => {
    const [i, ...others] = [...truncations.keys()].filter((each) => ray.direction[truncations[each].variable]);
    const { name } = space.system.variables[truncations[i].variable];
    return others.length > 0 ? [] : [{ ray, name, atEdge: Math.min(Math.max(now.boundary[i], UNDERFLOW), 1) }];
  });
}

/** Whether the chain drifts back from everywhere beyond the truncation, and does nothing new there. */
export function driftsBack(stage: AnyStage): boolean {
  // A crowded ray can be trusted only once the other variables have enough room.
  for (const ray of stage.rays())
    if (!isCrowded(ray) || sum(stage.now.boundary) <= MAX_BOUNDARY) refuseUnboundedGrowth(stage.space.system, ray);
  const short = stage.rays().filter((ray) => ray.newEventAt >= 0 || !ray.probes.every(comesBack));
  for (const ray of short) stage.extend(ray.direction, ray.newEventAt >= 0 ? ray.newEventAt : turnOf(ray, comesBack));
  return short.length === 0;
}

/** Whether the states beyond the truncation add too little to the quantity's mean to matter. */
export function tailVanishes(stage: AnyStage, quantity: Quantity, mean: number, onlyIfGrowing = false): boolean {
  const allowed = Math.log(RELATIVE * Math.abs(mean) + ABSOLUTE);
  const short = axesOf(stage).filter(({ ray, name, atEdge }) => {
    const sizes = sizesAlong(ray, quantity, ({ open }) => open);
    if (onlyIfGrowing && finalPower(ray, sizes) < FLAT) return false;
    const terms = termsOf(ray, fromDrifts(ray, atEdge), sizes);
    // Where the variable comes to rest far out, its probabilities are only guessed until the edge has little of them.
    const known = atEdge <= MAX_BOUNDARY || decisive(ray.last) !== undefined;
    if (known && finalPower(ray, terms) > -FLAT) throw mayBeInfinite(quantity, name);
    return terms.some((term, i) => i > 0 && term > allowed);
  });
  for (const { ray } of short) stage.extend(ray.direction, 0);
  return short.length === 0;
}

/** Whether the chain is sure to come back from beyond the truncation, with its variable still moving. */
export function isRecurrent({ space, rays }: AnyStage): boolean {
  const isSure = (probe: Probe): boolean =>
    comesBack(probe) && probe.stopped.length === 0 && probe.classes.every((drifts) => drifts.length > 0);
  return (
    hasOneUnbounded(space.system) &&
    rays().length > 0 &&
    rays().every(({ probes, newEventAt }) => newEventAt < 0 && probes.every(isSure))
  );
}
