import type { Mark } from '#text/numerals';
import type { Cells } from '../selection/extract';
import { type ColumnInfo, markIn } from '../table/columns';
import type { Table } from '../table/table';
import type { Parsing } from '../types';
import { settleMark } from '../values/numerals';

/** What the parsers need besides the cells. */
export interface Context extends Parsing {
  table: Table;
  columns: ColumnInfo[];
}

export function decimalMarkOf({ info, column }: Cells, { columns, answers }: Context): Mark {
  const marks = new Set(columns.filter(({ index }) => index !== info.index).flatMap((other) => markIn(other) ?? []));
  // Even a format with a fixed decimal mark may hold text such as 1,234. The mark is then inferred as usual.
  const fixed = info.values.some((cell) => cell.includes(',')) ? undefined : info.mark;
  return answers.decimal ?? fixed ?? settleMark(column, marks.size === 1 ? [...marks][0] : undefined);
}
