import type { Work } from '#framework';
import { type TimeUnit, unitChoices } from './units';
import type { Unusable } from './unusable';

export const ROLES = ['service', 'interarrival', 'timestamps'] as const;

/** What a column holds. */
export type Role = (typeof ROLES)[number];

/** The user's answers to questions about an ambiguous file. */
export interface Answers {
  /** A name from the header, or a number from 1. */
  column?: string;
  /** The column to subtract, or `none` if values that look like points in time are durations. */
  since?: string;
  /** Conditions on the rows: `status=200`, `status!=500`, or `label=*` for every kind. */
  where?: string[];
  /** For times of day: the column of their dates, or whether a restart means the `next` day or the `same` one. */
  day?: string;
  /** What a column that was given as arrival times holds: one arrival's time in each row, or interarrival times. */
  holds?: Exclude<Role, 'service'>;
  /** What a number such as 801 is among arrival times. */
  clock?: 'hhmm' | 'hhmmss' | 'none';
  /** Whether a first row of numbers is a heading. */
  header?: 'yes' | 'no';
  /** A workbook's sheet or an archive's file, by name. */
  sheet?: string;
  /** Whether a row such as `3,15` or `120 450` is two columns or one number. */
  pairs?: 'columns' | 'number';
  decimal?: 'point' | 'comma';
  dates?: 'day-first' | 'month-first' | 'year-first';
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

export function ask(about: Question['about'], text: string, choices: Choice[]): never {
  throw new Ambiguity({ about, text, choices });
}

export function askUnit(text: string, units?: TimeUnit[]): never {
  ask('unit', text, unitChoices(units));
}

/** What a parser is told, and where it reports the rows that it leaves out and what it assumes. */
export interface Parsing {
  answers: Answers;
  unusable: Unusable;
  notes: Set<string>;
  work: Work;
}

/** Numbers, each with the line that it came from. */
export interface Values {
  values: Float64Array;
  lines: Uint32Array;
}

/** A column as numbers, with NaN for each cell that was reported as unusable. */
export interface Parsed {
  values: Float64Array;
  /** Null if the unit is unknown. */
  unit: TimeUnit | null;
  /** Some cells are plain numbers, so that a unit can be given for them. */
  takesUnit: boolean;
}

/** Points in time, as seconds from `origin`, so that no digit of a fine clock is lost. */
export interface Instants extends Parsed {
  /** Seconds since 1970, or since midnight, or since the file's own zero. */
  origin: number;
  /** The fraction of a second in the origin, kept apart because a double would round it. */
  remainder?: number;
  /** Seconds east of Greenwich, in the first row. */
  zone: number;
  /** How much of a date the cells give. `day` lacks the year, and `count` is a number from any start. */
  extent: 'year' | 'day' | 'time' | 'count';
  /** Times of day start again after this many seconds. */
  period?: number;
  /** Nothing names the unit, and seconds were assumed. */
  assumed?: boolean;
}
