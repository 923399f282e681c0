import { lazy } from '#math/memo';
import { plainRow, type Row, type Table } from '../../table/table';
import type { Answers, Role } from '../../types';
import { cleaned } from '../../values/cells';
import { probeOf } from '../lines';
import { findDelimiter } from './delimiter';
import { findLayout } from './layout';
import { cellsOf, type Delimiter, eachRow, type RawRow } from './rows';
import { type CellFinder, cellFinderFor, withTriesJoined } from './shifted-cells';

const SUMMARY = /^\s*(grand total|totals?|sum|summe|gesamt|mean|average|avg|median|count|min|max|std|stdev):?\s*$/i;
const FILLED = /[^\s,;|"\u200b-\u200f\u2060]/;
/** A JSON, NumPy or MATLAB list of numbers. */
const LIST = /^\s*(?:\w+ *= *)?(?:[\w.]+\()?\[(?=\s*"?[\d.])([^[\]]*)\][);\s]*$/;

const FORMATS: Record<Delimiter, string> = {
  '': 'a list',
  ' ': 'cells between spaces',
  ',': 'CSV',
  ';': 'CSV with semicolons',
  '\t': 'cells between tabs',
  '|': 'cells between bars',
};

interface Grid {
  delimiter: Delimiter;
  width: number;
  /**
   * Whether a row that starts with a word such as "Total" is a summary. It is not if the first data row starts so too.
   */
  hasTotals: boolean;
  cellFinder(): CellFinder;
}

class DelimitedRow implements Row {
  readonly line: number;
  private readonly raw: RawRow;
  private readonly grid: Grid;
  private split: string[] | undefined;

  constructor(raw: RawRow, line: number, grid: Grid) {
    this.raw = raw;
    this.line = line;
    this.grid = grid;
  }

  private get cells(): string[] {
    if (this.split) return this.split;
    const { delimiter, width } = this.grid;
    const cells = cellsOf(this.raw, delimiter);
    this.split = delimiter === ' ' && cells.length > width ? withTriesJoined(cells) : cells;
    return this.split;
  }

  cell(index: number): string | null {
    const { cells } = this;
    const { delimiter, width, cellFinder } = this.grid;
    const isShifted = cells.length !== width && (delimiter === ' ' || cells.slice(width).some((extra) => extra.trim()));
    const cell = isShifted ? cellFinder()(cells, index) : (cells[index] ?? '');
    return cell && cleaned(cell);
  }

  text(): string {
    return typeof this.raw === 'string' ? this.raw : this.raw.join(this.grid.delimiter);
  }

  fault(isShifted: boolean): string | undefined {
    const { width, hasTotals } = this.grid;
    if (isShifted) return `${this.cells.length} cells, where the other rows have ${width}`;
    return hasTotals && SUMMARY.test(this.cells[0]) ? 'a summary of other rows' : undefined;
  }
}

/** Reads delimited text: CSV and its variants, a log with spaces between its cells, or a plain list. */
export function delimitedTable(whole: string, role: Role, { pairs, header }: Answers, given?: Delimiter): Table {
  const list = LIST.exec(whole);
  const text = list ? whole.slice(0, whole.indexOf('[')).replace(/./g, '') + list[1] : whole;
  const probe = probeOf(text);
  const delimiter = given ?? (list && probe.includes(',') ? ',' : findDelimiter(probe, role, pairs));
  const { firstLine, names, flat } = findLayout(probe, delimiter, role, header, list !== null);
  const opening: string[][] = [];
  eachRow(probe, delimiter, (raw, line) => line >= firstLine && opening.push(cellsOf(raw, delimiter)));
  const grid: Grid = {
    delimiter,
    width: names.length,
    hasTotals: names.length > 1 && !SUMMARY.test(opening.find((cells) => cells.some(cleaned))?.[0] ?? ''),
    cellFinder: lazy(() => cellFinderFor(opening, names.length, delimiter)),
  };
  const isFilled = (raw: RawRow): boolean =>
    typeof raw === 'string' ? FILLED.test(raw) : FILLED.test(raw[0]) || raw.some(cleaned);
  const along = (raw: RawRow, line: number, visit: (row: Row) => unknown): boolean =>
    cellsOf(raw, delimiter)
      .map(cleaned)
      .some((cell) => cell && visit(plainRow(line, cell, () => cell)) === true);
  return {
    format: FORMATS[flat ? '' : delimiter],
    fields: names.map((name) => ({ name })),
    heading: firstLine - 1,
    hint:
      delimiter === ',' && firstLine > 1 && !names.some(Boolean) && /\d,\d+(,|$)/m.test(probe)
        ? 'The header has fewer cells than the rows. Decimal commas between commas need quotes.'
        : undefined,
    scan(visit, work) {
      const each = (raw: RawRow, line: number): unknown =>
        line >= firstLine &&
        isFilled(raw) &&
        (flat ? along(raw, line, visit) : visit(new DelimitedRow(raw, line, grid)));
      eachRow(text, delimiter, each, work);
    },
  };
}
