import { Refusal, type Work } from '#framework';
import { MAX_CELL_LENGTH, MAX_LINES } from '../limits';
import type { ColumnInfo } from '../table/columns';
import type { Table } from '../table/table';
import type { Unusable } from '../unusable';
import { Column } from '../values/column';
import { groupingColumns, Tally } from './categories';
import type { CellReaders, Rows } from './select';

/** The cells that one reader gave, one for each row that is used. */
export interface Cells {
  info: ColumnInfo;
  column: Column;
}

export type Extracted = { [Key in keyof CellReaders]: Cells } & {
  /** How many rows the filter left out. */
  filtered: number;
};

const MISSING: Record<keyof CellReaders, string> = {
  value: 'no value in this column',
  day: 'no date',
  start: 'no start',
  startDay: 'no date',
};

/**
 * Collects the chosen cells from every wanted row. It reports rows that lack one, and asks if the rows mix categories.
 */
export function extract(
  table: Table,
  { filter, columns }: Rows,
  readers: CellReaders,
  unusable: Unusable,
  work: Work,
): Extracted {
  const parts = (Object.keys(MISSING) as (keyof CellReaders)[]).flatMap((key) => {
    const reader = readers[key];
    return reader ? [{ key, reader, column: new Column(), cell: '' }] : [];
  });
  const tallies = groupingColumns(columns)
    .filter(({ index }) => !filter.columns.some((named) => named.index === index))
    .map((column) => new Tally(column));
  let filtered = 0;
  table.scan((row) => {
    if (filter.isActive && !filter.keeps(row)) return filtered++;
    const isUnplaced = filter.isActive && filter.columns.some(({ index }) => row.cell(index) === null);
    let fault = row.fault(isUnplaced);
    for (const part of parts) {
      const cell = part.reader.read(row);
      if (cell === null) fault ??= row.fault(true);
      else if (cell === '') fault ??= MISSING[part.key];
      else if (cell.length > MAX_CELL_LENGTH) fault ??= 'too long for a number or date';
      else part.cell = cell;
    }
    if (fault) return unusable.add(row.line, row.text(), fault);
    if (parts[0].column.length === MAX_LINES) {
      throw new Refusal('too-large', 'The data is past the limit of 5 million values. Keep a shorter stretch of time.');
    }
    for (const { column, cell } of parts) column.add(cell, row.line);
    for (const tally of tallies) if (/\d/.test(parts[0].cell)) tally.add(row.cell(tally.column.index) ?? '');
    return false;
  }, work);
  for (const tally of tallies) tally.askIfMixed();
  const cells = parts.map(({ key, reader, column }) => [key, { info: reader.columns[0], column }]);
  return { ...Object.fromEntries(cells), filtered };
}
