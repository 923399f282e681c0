import type { Work } from '#framework';
import { checkCount, MAX_CELL_LENGTH } from '../limits';
import type { ColumnInfo } from '../table/columns';
import type { Table } from '../table/table';
import type { Unusable } from '../unusable';
import { Column } from '../values/column';
import { askIfMixed, groupingColumns } from './categories';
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

const MAX_KINDS = 1000;
const MISSING: Record<keyof CellReaders, string> = {
  value: 'no value in this column',
  day: 'no date',
  start: 'no start',
  startDay: 'no date',
};

/** Collects the chosen cells from the wanted rows. It reports rows that lack one, and asks if they mix kinds. */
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
    .map((column) => ({ column, counts: new Map<string, number>() }));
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
    checkCount(parts[0].column.length + 1, 'values');
    for (const { column, cell } of parts) column.add(cell, row.line);
    for (const { column, counts } of tallies) {
      const kind = row.cell(column.index) ?? '';
      const isCounted = /\d/.test(parts[0].cell) && (counts.size < MAX_KINDS || counts.has(kind));
      if (isCounted) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
    return false;
  }, work);
  for (const { column, counts } of tallies) askIfMixed(column, counts);
  const cells = parts.map(({ key, reader, column }) => [key, { info: reader.columns[0], column }]);
  return { ...Object.fromEntries(cells), filtered };
}
