import { sum } from '#math/grid';
import { poissonAtLeast, poissonAtMost, poissonTerm } from '#math/poisson';
import type { PartialMoments } from './kind';

export interface Branch {
  probability: number;
  /** The rate of each of its stages. */
  rate: number;
}

/** E[S^power] of an Erlang time. */
export function erlangMoment(stages: number, rate: number, power: number): number {
  return power === 0 ? 1 : ((stages + power - 1) / rate) * erlangMoment(stages, rate, power - 1);
}

/** The partial moments of a mixture of Erlang distributions that have the same number of stages. */
export function erlangMixture(stages: number, branches: Branch[]): PartialMoments {
  const mixed = (term: (rate: number) => number): number =>
    sum(branches.map(({ probability, rate }) => probability * term(rate)));
  const rates = branches.map(({ rate }) => rate);
  // Less than 1e-15 of the probability, and of each moment that is used, lies outside the ends below.
  const reach = 10 * Math.sqrt(stages);
  return {
    least: Math.max(stages - reach, (stages / Math.E) * 1e-15 ** (1 / stages)) / Math.max(...rates),
    most: (stages + reach + 80) / Math.min(...rates),
    upTo: (power, x) => mixed((rate) => erlangMoment(stages, rate, power) * poissonAtLeast(stages + power, rate * x)),
    over: (power, x) =>
      mixed((rate) => erlangMoment(stages, rate, power) * poissonAtMost(stages + power - 1, rate * x)),
    density: (x) => mixed((rate) => rate * poissonTerm(stages - 1, rate * x)),
  };
}
