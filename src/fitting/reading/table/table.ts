import type { Work } from '#framework';
import type { Mark } from '#text/numerals';
import type { TimeUnit } from '../units';

/** What a format knows of a column before any cell is seen. */
export interface Field {
  /** '' where the file gives none. */
  name: string;
  /** Other names that select it. */
  aliases?: string[];
  unit?: TimeUnit;
  mark?: Mark;
  /** A named column holds the same data, so this one is neither shown nor offered. It keeps its number. */
  hidden?: boolean;
  /** Its values group the rows into categories, which are pooled only if the user agrees. */
  groupsRows?: boolean;
}

export interface Row {
  line: number;
  /** The cleaned cell. It is '' if empty, and null if the row's cells have shifted so that it cannot be found. */
  cell(index: number): string | null;
  text(): string;
  /** Why the row cannot be used. With `isShifted`, why one of its cells is null. */
  fault(isShifted: boolean): string | undefined;
}

/** What every format yields. Rows are read again on each scan, so a table takes little more memory than its text. */
export interface Table {
  /** The format's name, which completes "Read as …". */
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

/** A row whose cells never shift. */
export function plainRow(line: number, text: string, cell: Row['cell'] = () => '', fault?: string): Row {
  return { line, cell, text: () => text, fault: () => fault };
}
