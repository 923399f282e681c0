import type { Parameter } from '#framework';
import type { ArrivalProcess } from '#math/arrival-process';
import type { Complex } from '#math/complex';
import type { RealTransform } from '#math/gamma-arrivals';
import type { MatrixFault, PhaseType } from '#math/phase-type';
import type { Random } from '#simulation/simulator';

/** Draws the next time. The times have mean 1. */
export type Sampler = () => number;

/** A more variable time would need more digits than a double has. */
export const MAX_SCV = 1e6;

/** A value that has a probability of its own. */
export interface Atom {
  at: number;
  probability: number;
}

/** The moments of a time S on either side of a point. Each side is computed by itself, so nothing cancels. */
export interface PartialMoments {
  /** The support, less any negligible tail. The two ends are equal for a constant. */
  least: number;
  most: number;
  /** For a time that has no density, all its values in order. */
  atoms?: Atom[];
  /** E[S^power; S ≤ x], for a whole power. */
  upTo(power: number, x: number): number;
  /** E[S^power; S > x]. */
  over(power: number, x: number): number;
  density(x: number): number;
}

/** The number N of Poisson arrivals during a time. */
export interface ArrivalCounts {
  /** P(N = 0). */
  none: number;
  /** P(N ≥ k), for k up to the `most` that was asked for. */
  atLeast: Float64Array;
  /** E[(N − most)⁺]. */
  excess: number;
}

/** The Laplace transform A(s) = E[exp(−sS)] of a time, and what follows from it. */
export interface Transforms extends RealTransform {
  /**
   * (A(s) − 1 + s)/s², without that cancellation: the transform of the tail of the residual time. At a real s where it
   * diverges, it is not finite.
   */
  residual(s: Complex): Complex;
  counts(rate: number, most: number): ArrivalCounts;
}

/** What a kind of distribution and a kind of arrival process both state. */
export interface Kind<Fields> {
  label: string;
  /** The declarations of its controls. */
  fields: Record<keyof Fields, Parameter>;
  /** Its symbol in Kendall's notation. */
  symbol(fields: Fields): string;
  sampler(fields: Fields, random: Random): Sampler;
  /** The mean and the SCV as the fields state them, if they are times and not only a shape. */
  own?(fields: Fields): { mean: number; scv: number };
  /** The faults that the range of each field does not rule out. */
  faults?(fields: Fields): MatrixFault[];
}

/** The forms that only some distributions have. A solver that needs one takes only the kinds that have it. */
export interface Forms<Fields> {
  phaseType(fields: Fields): PhaseType;
  partialMoments(fields: Fields): PartialMoments;
}

/** A family of distributions, each scaled to mean 1. `Has` names the forms that it has. */
export type DistributionKind<Fields, Has extends keyof Forms<Fields> = never> = Kind<Fields> &
  Pick<Forms<Fields>, Has> & {
    /** E[S^power], for a whole power from 1. */
    moment(fields: Fields, power: number): number;
    transforms(fields: Fields): Transforms;
  };

/** A family of Markovian arrival processes, each scaled to rate 1. */
export interface ProcessKind<Fields> extends Kind<Fields> {
  matrices(fields: Fields): ArrivalProcess;
}

/** `{ kind, ...fields }`, for any of the kinds `Id` of a table. */
export type Member<Table extends Record<string, Kind<unknown>>, Id extends keyof Table = keyof Table> = {
  [Each in Id]: { kind: Each } & Parameters<Table[Each]['symbol']>[0];
}[Id];
