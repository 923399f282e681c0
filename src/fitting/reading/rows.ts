import Papa from 'papaparse';

/** What divides a row's cells. '' is a single column, and ' ' any run of spaces, as in a log. */
export type Delimiter = '' | '\t' | ';' | '|' | ',' | ' ';

/** Gets a row's raw cells, the line that it starts on, and the offset of its end. */
export type Visit = (cells: string[], line: number, end: number) => void;

/** Quotes and brackets hold a cell together, and so do a date with its time and a number with its unit. */
const SPACED_CELL = new RegExp(
  [
    /"(?:[^"\\]|\\.){0,4000}"/,
    /\[[^[\]]{0,64}\]/,
    /(?:\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}|[A-Z][a-z]{2} +\d\d?) \d\d?:\S+(?: [AP]M\b)?(?: (?:[+-]\d\d:?\d\d|UTC|GMT)(?!\S))?/,
    /\d\S{0,30} (?:[nuµμm]?s|sec|min|h)(?!\S)/,
    /\S+/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

function eachLine(text: string, visit: (row: string, line: number, end: number) => void): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    visit(text.slice(start, end), line, end);
    start = end + 1;
  }
}

function eachDelimitedRow(text: string, delimiter: string, visit: Visit): void {
  let [start, line] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before its first row, so it shows no progress.
    fastMode: false,
    step: ({ data, errors, meta: { cursor } }) => {
      if (errors.length === 0) visit(data, line, cursor);
      // A stray quote swallows the lines after it. They are rows like any other.
      else
        eachLine(text.slice(start, cursor), (row, offset, end) =>
          visit(row.split(delimiter), line + offset - 1, start + end),
        );
      for (let at = text.indexOf('\n', start); at >= 0 && at < cursor; at = text.indexOf('\n', at + 1)) line++;
      start = cursor;
    },
  });
}

/** Visits every row of a text whose lines end in \n. */
export function eachRow(text: string, delimiter: Delimiter, visit: Visit): void {
  if (delimiter === '') eachLine(text, (row, line, end) => visit([row], line, end));
  else if (delimiter === ' ') eachLine(text, (row, line, end) => visit(row.match(SPACED_CELL) ?? [], line, end));
  else eachDelimitedRow(text, delimiter, visit);
}
