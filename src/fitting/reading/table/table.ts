import type { Work } from '#framework';
import type { TimeUnit } from '../units';
import type { Mark } from '../values/numerals';

/** What a format knows of a column before any cell is seen. */
export interface Field {
  /** '' where the file gives none. */
  name: string;
  /** Other names that it answers to. */
  aliases?: string[];
  unit?: TimeUnit;
  mark?: Mark;
  /** Another column holds the same under a name. This one is neither shown nor offered, but keeps its number. */
  hidden?: boolean;
  /** Its values sort the rows into kinds that may not be pooled unasked. */
  sortsRows?: boolean;
}

export interface Row {
  line: number;
  /** Cleaned. '' where there is none, and null where the row's cells have shifted and it cannot be found. */
  cell(index: number): string | null;
  text(): string;
  /** Why the row as a whole is no measurement; or why a cell is null. */
  fault(isShifted: boolean): string | undefined;
}

/** What every format yields. Rows are read again on each scan, so a table takes little more memory than its text. */
export interface Table {
  /** To follow "Read as". */
  format: string;
  fields: Field[];
  /** Visits the rows that are not blank, until `visit` returns true. */
  scan(visit: (row: Row) => unknown, work?: Work): void;
  /** The rows to judge the columns by, where the first are not typical. */
  sample?: Row[];
  /** How many lines stand above the data. */
  heading?: number;
  notes?: string[];
  /** Why a column's name may be missing, for the message that says so. */
  hint?: string;
}

/** A row whose cells are at hand. */
export function plainRow(line: number, cell: (index: number) => string, text: () => string, fault?: string): Row {
  return { line, cell, text, fault: () => fault };
}
