import type { TimeUnit } from './units';

export const ROLES = ['service', 'interarrival', 'timestamps'] as const;

/** What a column holds. */
export type Role = (typeof ROLES)[number];

/** Answers to whatever a file leaves open. */
export interface Answers {
  /** A name from the header, or a number from 1. */
  column?: string;
  /** Whether a row such as `3,15` or `120 450` is two columns or one number. */
  pairs?: 'columns' | 'number';
  decimal?: 'point' | 'comma';
  dates?: 'day-first' | 'month-first';
  /** The unit of plain numbers. */
  unit?: TimeUnit;
}

export interface Choice {
  value: string;
  label: string;
}

export interface Question {
  about: keyof Answers;
  text: string;
  choices: Choice[];
}

/** Thrown where a file can be read in two ways and nothing in it says which. */
export class Ambiguity extends Error {
  readonly question: Question;

  constructor(question: Question) {
    super(question.text);
    this.question = question;
  }
}

/** A column as numbers, with NaN for each cell that was reported as unusable. */
export interface Parsed {
  values: Float64Array;
  /** Null where nothing says what it is. */
  unit: TimeUnit | null;
  /** Some cells are plain numbers, so that a unit can be given for them. */
  takesUnit: boolean;
  notes: string[];
}
