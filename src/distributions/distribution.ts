import type { PhaseType } from '#math/phase-type';
import type { DistributionKind, Forms, Member, PartialMoments, Transforms } from './kind';
import { constant } from './kinds/constant';
import { discrete } from './kinds/discrete';
import { erlang, exponential } from './kinds/erlang';
import { gamma } from './kinds/gamma';
import { hyperexponential } from './kinds/hyperexponential';
import { lognormal } from './kinds/lognormal';
import { pareto } from './kinds/pareto';
import { ph } from './kinds/phase-type';
import { uniform } from './kinds/uniform';

/** Every kind of distribution, by the id that it has in links and files. */
export const DISTRIBUTIONS = {
  constant,
  exponential,
  erlang,
  gamma,
  hyperexponential,
  lognormal,
  pareto,
  ph,
  uniform,
  discrete,
};

type Kinds = typeof DISTRIBUTIONS;

/** The distribution of a time, scaled to mean 1. `Distribution<'constant' | 'erlang'>` is one of those two kinds. */
export type Distribution<Id extends keyof Kinds = keyof Kinds> = Member<Kinds, Id>;

/** The ids of the kinds that have this form. */
export type KindWith<Form extends keyof Forms<unknown>> = {
  [Id in keyof Kinds]: Form extends keyof Kinds[Id] ? Id : never;
}[keyof Kinds];

/** E[S^power], for a whole power from 1. */
export function momentOf(distribution: Distribution, power: number): number {
  const kind: DistributionKind<unknown> = DISTRIBUTIONS[distribution.kind];
  return kind.moment(distribution, power);
}

/** Rounded, so that an exponential time's is exactly 1. */
export function scvOf(distribution: Distribution): number {
  return Math.max(Number((momentOf(distribution, 2) - 1).toFixed(12)), 0);
}

export function transformsOf(distribution: Distribution): Transforms {
  const kind: DistributionKind<unknown> = DISTRIBUTIONS[distribution.kind];
  return kind.transforms(distribution);
}

export function phaseTypeOf(distribution: Distribution<KindWith<'phaseType'>>): PhaseType {
  const kind: DistributionKind<unknown, 'phaseType'> = DISTRIBUTIONS[distribution.kind];
  return kind.phaseType(distribution);
}

export function partialMomentsOf(distribution: Distribution<KindWith<'partialMoments'>>): PartialMoments {
  const kind: DistributionKind<unknown, 'partialMoments'> = DISTRIBUTIONS[distribution.kind];
  return kind.partialMoments(distribution);
}
