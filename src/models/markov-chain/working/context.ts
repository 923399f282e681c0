import type { SolvedChain, System } from '#chains';
import type { Sheet } from '#framework/working';

/** What each part of the working writes with. */
export interface Context {
  sheet: Sheet;
  system: System;
  solved: SolvedChain;
  ofMatrix: boolean;
  /** A state's full name. It contains the user's own text. */
  nameOf(state: number[]): string;
}
