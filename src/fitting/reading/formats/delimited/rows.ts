import Papa from 'papaparse';
import type { Work } from '#framework';
import { eachLine } from '../lines';

/** What divides a row's cells. '' is a single column, and ' ' any run of spaces, as in a log. */
export type Delimiter = '' | '\t' | ';' | '|' | ',' | ' ';

/** A line that is yet to be split, or the cells of a row with quotes. */
export type RawRow = string | string[];

/** Receives a row and its first line's number. Returning true stops the scan. */
type Visit = (row: RawRow, line: number) => unknown;

/** Quotes and brackets hold a cell together, and so do a date with its time and a number with its unit. */
const SPACED_CELL = new RegExp(
  [
    /"(?:[^"\\]|\\.){0,4000}"/,
    /\[[^[\]]{0,64}\]/,
    /(?:\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}|[A-Z][a-z]{2} +\d\d?) \d\d?:\S+(?: [AP]M\b)?(?: (?:[+-]\d\d:?\d\d|UTC|GMT)(?!\S))?/,
    /-?\d{1,9} days?,? \+?\d+:\S+/,
    /\d\S{0,30} (?:[nuµμm]?s|sec|min|h)(?!\S)/,
    /\S+/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

export function cellsOf(row: RawRow, delimiter: Delimiter): string[] {
  if (typeof row !== 'string') return row;
  if (delimiter === ' ') return row.match(SPACED_CELL) ?? [];
  if (delimiter === '') return [row];
  // On short rows this is much quicker than `split`.
  const cells: string[] = [];
  let start = 0;
  for (let end = row.indexOf(delimiter); end >= 0; end = row.indexOf(delimiter, start)) {
    cells.push(row.slice(start, end));
    start = end + 1;
  }
  cells.push(row.slice(start));
  return cells;
}

function eachQuotedRow(text: string, delimiter: string, visit: Visit, work?: Work): void {
  let [start, line, rows] = [0, 1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta: { cursor } }, parser) => {
      if (++rows % 16_384 === 0) work?.progress(cursor / text.length);
      // An unmatched quote makes the parser join the following lines, so they are read again one by one.
      const isDone =
        errors.length === 0
          ? visit(data, line) === true
          : eachLine(text.slice(start, cursor), (row, offset) => visit(row, line + offset - 1));
      if (isDone) parser.abort();
      for (let at = text.indexOf('\n', start); at >= 0 && at < cursor; at = text.indexOf('\n', at + 1)) line++;
      start = cursor;
    },
  });
}

/** Visits every row of a text whose lines end in \n. */
export function eachRow(text: string, delimiter: Delimiter, visit: Visit, work?: Work): void {
  if (delimiter.replace(' ', '') && text.includes('"')) eachQuotedRow(text, delimiter, visit, work);
  else eachLine(text, visit, work);
}
