import { lazy } from '#math/memo';
import { plainRow, type Row, type Table } from '../../table/table';
import type { Answers, Role } from '../../types';
import { cleaned } from '../../values/cells';
import { probeOf } from '../lines';
import { findDelimiter } from './delimiter';
import { findLayout } from './layout';
import { cellsOf, type Delimiter, eachRow, type RawRow } from './rows';
import { cellFinderFor, withTriesJoined } from './shifted-cells';

const SUMMARY =
  /^\s*((grand |sub)?totals?|sum|summe|(gesamt)?ergebnis|gesamt|mean|average|avg|mittelwert|median|count|min|max|std|stdev):?\s*$/i;
/** `Desk A Total` or `Total calls`, which a row with no empty cell may also have as its name. */
const SUBTOTAL = /(^| )(sub)?total( |:|$)/i;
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

function isSummary(cells: string[]): boolean {
  const first = cells.find(Boolean) ?? '';
  return SUMMARY.test(first) || (cells.includes('') && SUBTOTAL.test(first));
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
  const width = names.length;
  // A word such as "Total" marks no summary if the first row of data starts so too.
  const hasTotals = width > 1 && !isSummary(opening.find((cells) => cells.some(cleaned)) ?? []);
  const cellFinder = lazy(() => cellFinderFor(opening, width, delimiter));
  // A class, since closures for each of a million rows would slow the scan.
  class DelimitedRow implements Row {
    readonly line: number;
    private readonly raw: RawRow;
    private split: string[] | undefined;

    constructor(raw: RawRow, line: number) {
      this.raw = raw;
      this.line = line;
    }

    private get cells(): string[] {
      if (this.split) return this.split;
      const cells = cellsOf(this.raw, delimiter);
      this.split = delimiter === ' ' && cells.length > width ? withTriesJoined(cells) : cells;
      return this.split;
    }

    cell(index: number): string | null {
      const { cells } = this;
      const isShifted = cells.length !== width && (delimiter === ' ' || cells.slice(width).some((more) => more.trim()));
      const cell = isShifted ? cellFinder()(cells, index) : (cells[index] ?? '');
      return cell && cleaned(cell);
    }

    text(): string {
      return typeof this.raw === 'string' ? this.raw : this.raw.join(delimiter);
    }

    fault(isShifted: boolean): string | undefined {
      if (isShifted) return `${this.cells.length} cells, where the other rows have ${width}`;
      return hasTotals && isSummary(this.cells) ? 'a summary of other rows' : undefined;
    }
  }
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
        line >= firstLine && isFilled(raw) && (flat ? along(raw, line, visit) : visit(new DelimitedRow(raw, line)));
      eachRow(text, delimiter, each, work);
    },
  };
}
