import { isNumeral } from '#text/numerals';
import type { ColumnInfo } from '../table/columns';
import { wordsOf } from '../table/names';
import type { Row } from '../table/table';
import { unitNamed } from '../units';

/** Reads one value from each row, joining several cells if need be. */
export interface CellReader {
  /** The first column gives the value's type. */
  columns: ColumnInfo[];
  /** As `Row.cell`. */
  read(row: Row): string | null;
}

export function readerOf(columns: ColumnInfo[], join: (cells: string[]) => string = ([cell]) => cell): CellReader {
  const [{ index }] = columns;
  if (columns.length === 1) return { columns, read: (row) => row.cell(index) };
  return {
    columns,
    read(row) {
      const cells = columns.map((column) => row.cell(column.index));
      return cells.includes(null) ? null : cells[0] && join(cells as string[]);
    },
  };
}

export function numbersNamed(columns: ColumnInfo[], form: RegExp): ColumnInfo | undefined {
  return columns.find(({ name, kind }) => kind === 'number' && form.test(wordsOf(name)));
}

/** A column's values, with the unit that the next column gives them. */
export function withUnitColumn(column: ColumnInfo, columns: ColumnInfo[]): CellReader {
  const next = columns[column.index + 1];
  const isUnit = next && unitNamed(next.example) !== undefined && /^(units?)?$/i.test(next.name);
  return readerOf(isUnit && isNumeral(column.example) ? [column, next] : [column], (cells) => cells.join(' ').trim());
}

/** A time of day from columns of hours, minutes and perhaps seconds. */
export function withMinutes(column: ColumnInfo, columns: ColumnInfo[]): CellReader | undefined {
  const [minute, second] = [numbersNamed(columns, /^(minute|min)$/), numbersNamed(columns, /^(second|sec)$/)];
  if (!minute || !numbersNamed([column], /^(hour|hr)$/)) return undefined;
  const parts = [{ ...column, kind: 'clock' as const }, minute, ...(second ? [second] : [])];
  return readerOf(parts, (cells) => cells.map((cell) => cell.replace(/^\d(?!\d)/, '0$&')).join(':'));
}
