import Papa from 'papaparse';
import type { Table } from './table';

/** Text that a spreadsheet would run as a formula. It is escaped with an apostrophe, but numbers are not. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** With a byte-order mark, without which Excel misreads λ. */
export function toCsv({ columns, rows }: Table): string {
  // Quoting every text keeps it whole where a spreadsheet splits at semicolons instead.
  const quotes = (value: unknown): boolean => typeof value === 'string';
  return `\ufeff${Papa.unparse([columns, ...rows], { escapeFormulae: FORMULA, quotes })}\r\n`;
}
