import type { Dimension } from './parameter';
import type { Refusal } from './refusal';

/** Null where the measure does not exist. */
export type MeasureValue = number | null | MeasureValue[];

export type MeasureValues = Record<string, MeasureValue>;

export interface Entry {
  label: string;
  dimension?: Dimension;
  probability?: boolean;
}

/** What each index of an array is, such as "From" and "To", and the names along each. */
export interface Indexing {
  indices: string[];
  names: string[];
  /** The names along a matrix's second index, if they differ from those along its first. */
  columns?: string[];
}

export interface Measure<P> {
  /** Short enough for the row of numbers: "Mean response time". */
  label: string;
  /** As a parameter's symbol. */
  symbol?: string;
  /** A sentence or two, with TeX between dollar signs. */
  definition: string;
  dimension?: Dimension;
  /** It lies between 0 and 1. */
  probability?: boolean;
  /** For an array, the top-level list that each index runs along, outermost first. */
  along?: string[];
  /** For a one-dimensional array that follows no list parameter: what each entry is. It must not call the solver. */
  entries?(params: P): Entry[];
  /** For a vector or a matrix over a set that is no list parameter, such as a chain's states. */
  indexed?(params: P): Indexing;
  /** Whether it is meaningful at these parameters. If not, the page leaves it out, and scripts still get it. */
  relevant?(params: P): boolean;
  /** A distribution or a search: computed apart, so that the cheap measures never wait for it. */
  slow?: boolean;
  /** It exists for an unstable system too, as a stability limit does. */
  evenIfUnstable?: boolean;
  /** The two or three words shown when the value is null: "none can". */
  absent?: string;
  /** Whether the value is an approximation at these parameters. It is then labelled so. */
  approximate?(params: P): boolean;
}

interface Computation {
  (): MeasureValue;
  /** For a one-dimensional array: the reason for each entry that is null because it alone was refused. */
  unanswered?(): (Refusal | undefined)[];
}

/** Each measure as a function, so that only those asked for are computed. One may throw a Refusal of its own. */
export type Solution<Id extends string = string> = Record<Id, Computation>;

/** How a solver reports its progress. */
export interface Work {
  /** Reports the fraction done, from 0 to 1. Cheap enough to call often. */
  progress(fraction: number): void;
}

export const UNWATCHED: Work = { progress: () => {} };

/** Maps a subtask's progress onto the part of the whole that starts at `from` and has the length `fraction`. */
export function partOf(work: Work, from: number, fraction: number): Work {
  return { progress: (done) => work.progress(from + fraction * done) };
}
