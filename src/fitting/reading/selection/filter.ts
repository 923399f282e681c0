import { refuse } from '#framework';
import { excerpt } from '#text/shorten';
import { type ColumnInfo, requireColumn } from '../table/columns';
import type { Row } from '../table/table';
import { cleaned } from '../values/cells';

/** In a condition, matches every value. */
export const ANY = '*';

export interface Filter {
  /** The columns that a condition names. */
  columns: ColumnInfo[];
  /** False where every row passes. */
  isActive: boolean;
  /** A row whose cell cannot be found passes, so that it is reported as unusable. */
  keeps(row: Row): boolean;
}

/** A row must meet the conditions on each column. Several values for one column are alternatives. */
export function filterOf(where: string[], columns: ColumnInfo[]): Filter {
  const named = new Map<ColumnInfo, { index: number; wanted: string[]; barred: string[] }>();
  for (const condition of where) {
    const [, name, not, value] = /^(.+?)(!?)=(.*)$/s.exec(condition) ?? [];
    if (!name) refuse(`“${excerpt(condition)}” is not a condition. Write COLUMN=VALUE or COLUMN!=VALUE.`);
    const column = requireColumn(columns, name.trim());
    const test = named.get(column) ?? { index: column.index, wanted: [], barred: [] };
    test[not ? 'barred' : 'wanted'].push(cleaned(value));
    named.set(column, test);
  }
  const tests = [...named.values()]
    .map((test) => (test.wanted.includes(ANY) ? { ...test, wanted: [] } : test))
    .filter(({ wanted, barred }) => wanted.length + barred.length > 0);
  return {
    columns: [...named.keys()],
    isActive: tests.length > 0,
    keeps: (row) =>
      tests.every(({ index, wanted, barred }) => {
        const cell = row.cell(index);
        return cell === null || ((wanted.length === 0 || wanted.includes(cell)) && !barred.includes(cell));
      }),
  };
}

export function refuseEmpty({ columns }: Filter): never {
  const seen = columns.map(({ id, cells }) => {
    const values = [...new Set(cells)].filter(Boolean).slice(0, 8);
    if (values.length === 0) return `“${excerpt(id)}” is empty in the first rows`;
    return `“${excerpt(id)}” has values such as ${values.map((value) => `“${excerpt(value)}”`).join(', ')}`;
  });
  refuse(`No row meets the conditions. ${seen.join('; ')}.`);
}
