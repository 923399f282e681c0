import { checkWidth, MAX_COLUMNS } from '../../limits';
import { commonest, kindOfColumn } from '../../table/columns';
import type { Answers, Role } from '../../types';
import { kindOf } from '../../values/cells';
import { rowsOf } from './delimiter';
import { askIfHeading, findStart, namesAbove } from './header';
import type { Delimiter } from './rows';

export interface Layout {
  /** The lines above it are a title or a header. */
  firstLine: number;
  /** The columns' names, each '' if there is no header. Empty if no cell is a number or a date. */
  names: string[];
  /** The values run along the rows, as in `[1, 2, 3]`: every cell belongs to the one column. */
  flat: boolean;
}

export function findLayout(
  probe: string,
  delimiter: Delimiter,
  role: Role,
  header: Answers['header'],
  isList: boolean,
): Layout {
  const rows = rowsOf(probe, delimiter);
  const filled = rows.filter(({ cells }) => cells.some(kindOf));
  if (filled.length === 0) return { firstLine: 1, names: [], flat: false };
  const cells = filled.flatMap((row) => row.cells).filter(Boolean);
  const isOneRow =
    filled.length === 1 && cells.length > 2 && cells.slice(1).every((cell) => kindOf(cell) === kindOf(cells[1]));
  if (isList || isOneRow) return { firstLine: filled[0].line, names: [''], flat: true };

  const width = commonest(filled.map((row) => row.cells.length)) ?? 1;
  checkWidth(width);
  const kinds = Array.from({ length: width }, (_, index) => kindOfColumn(filled.map((row) => row.cells[index] ?? '')));
  const found = findStart(rows, kinds);
  if (found === 0 && !header) askIfHeading(rows, role);
  const start = found === 0 && header === 'yes' ? 1 : found;
  const names = namesAbove(rows.slice(0, start), width, delimiter).slice(0, MAX_COLUMNS);
  return {
    firstLine: start > 0 ? rows[start - 1].line + 1 : 1,
    names: Array.from({ length: Math.max(width, names.length) }, (_, index) => names[index] ?? ''),
    flat: false,
  };
}
