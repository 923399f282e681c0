/** A comma that may belong to a number: `0,5`, `1,5e-3`, `12,5%`, `1.234,5`, `1,234.5`. */
const COMMA_NUMBER = /^[+\-−]?(\d+,\d+(e[+\-−]?\d+)?|\d{1,3}(\.\d{3})+,\d+|[1-9]\d{0,2},\d{3}\.\d+)%?$/i;
/** MATLAB and Octave print a common factor above a matrix, and break a wide one into blocks of columns. */
const COMMON_FACTOR = /^ *(\d\.\d+e[+-]\d+) +\* *$/m;
const COLUMN_BLOCK = /^ *Columns? \d+(?: (?:through|and) \d+)?:? *$/m;

function unquoted(cell: string): string {
  return cell.trim().replace(/^(["'])(.*)\1$/, '$2');
}

/** Splits on spaces and on the given marks, except inside quotes. */
function words(row: string, marks = ''): string[] {
  return row.match(new RegExp(`"[^"]*"|[^ \\t"${marks}]+`, 'g')) ?? [];
}

/** Commas separate cells if any comma cannot be part of a number. */
function commasDivide(rows: string[]): boolean {
  const divides = (word: string): boolean =>
    !word.startsWith('"') &&
    word.includes(',') &&
    !word.split('/').every((part) => !part.includes(',') || COMMA_NUMBER.test(part));
  return rows.some((row) => words(row).some(divides));
}

/** Splits on commas and spaces. Two commas in a row leave an empty cell, so that no value moves to another column. */
function commaCells(row: string): string[] {
  const filled = row.replace(/(^|,) *(?=,)/g, '$1""');
  return words(filled, ',').map(unquoted);
}

function looseCells(rows: string[], byCommas = commasDivide(rows)): string[][] {
  return rows.map((row) => (byCommas ? commaCells(row) : words(row).map(unquoted))).filter((row) => row.length > 0);
}

/** JSON, NumPy and MATLAB. Inner brackets mark the rows, as NumPy wraps long ones; otherwise `;` and line ends do. */
function bracketedGrid(text: string): string[][] {
  const body = text
    .replace(/(^|[ ;,[])[%#].*/gm, '$1')
    .replace(/\b(?:np|numpy)\.(?:float|int)\d+\(([^()]*)\)/g, '$1')
    .replace(/\.\.\. *\n/g, ' ');
  const inner = [...body.matchAll(/\[([^[\]]*)(?:\]|$)/g)].map((match) => match[1]);
  const nested = /\[\s*\[/.test(body);
  const rows = inner.flatMap((row) => (nested ? [row.replaceAll('\n', ' ')] : row.split(/[;\n]/)));
  // Code has no decimal commas, but in `[0,5 0,5]` the spaces separate the cells, so the commas are decimal.
  const spaced = rows.some((row) => words(row).length > 1);
  return looseCells(rows, !spaced || commasDivide(rows));
}

/** Drops the empty rows, and the columns that are empty in every row, from the edges of a block. */
function cropped(rows: string[][]): string[][] {
  const filled = (row: string[]): boolean => row.some(Boolean);
  const kept = rows.slice(rows.findIndex(filled), rows.findLastIndex(filled) + 1);
  const width = kept.reduce((widest, row) => Math.max(widest, row.findLastIndex(Boolean) + 1), 0);
  return kept.map((row) => row.slice(0, width));
}

function plainGrid(text: string): string[][] {
  const divided = (lines: string[], mark: string): string[][] =>
    cropped(lines.map((line) => line.split(mark).map(unquoted)));
  if (text.includes('\t')) return divided(text.split('\n'), '\t');
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (!text.includes(';')) return looseCells(lines);
  // A semicolon ends a row, as in MATLAB, only where something else divides the cells.
  const pieces = lines.flatMap((line) => line.split(';'));
  const endsRows = commasDivide(pieces) || pieces.some((piece) => words(piece).length > 1);
  return endsRows ? looseCells(pieces) : divided(lines, ';');
}

/** A matrix as MATLAB or Octave prints it. Any other block passes through as one piece with no factor. */
function printedGrid(text: string): string[][] {
  const factor = COMMON_FACTOR.exec(text)?.[1];
  const blocks = text.replace(COMMON_FACTOR, '').split(COLUMN_BLOCK).map(plainGrid);
  const [first = [], ...rest] = blocks.filter((block) => block.length > 0);
  const rows = first.map((row, index) => row.concat(...rest.map((block) => block[index] ?? [])));
  if (!factor) return rows;
  const scaled = (cell: string): string =>
    Number.isFinite(Number(cell)) ? String(Number((Number(cell) * Number(factor)).toPrecision(15))) : cell;
  return rows.map((row) => row.map(scaled));
}

/**
 * A block pasted from a spreadsheet, MATLAB, NumPy or JSON, as rows of cell texts. Rows may differ in length, and a
 * spreadsheet's empty cell is ''. A comma that could be a decimal one, as in `0,5`, stays in its cell.
 */
export function splitPastedGrid(pasted: string): string[][] {
  const text = pasted
    .replaceAll('\ufeff', '')
    .replace(/\r\n?/g, '\n')
    .replace(/(\d) ?\/ ?(?=\d)/g, '$1/')
    .replace(/^\s*(?:>+ *)?[A-Za-z_][\w.]* *=/, '');
  const isCode = /^\s*(?:[%#].*\n\s*)*(?:[\w.]+ *= *)?(?:[\w.]+\(\s*)?\[/.test(text);
  return isCode ? bracketedGrid(text) : printedGrid(text.replace(/(\d) %/g, '$1%'));
}
