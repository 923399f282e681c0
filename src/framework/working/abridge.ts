import type { Dense } from '#math/dense';
import type { Cell, TablePanel } from '../panel';
import { texNumber } from './term';

/** The indices to show of `count`: all, or the first few, null for what is left out, and the last. */
export function abridged(count: number, most: number): (number | null)[] {
  const first = Array.from({ length: count <= most ? count : most - 2 }, (_, i) => i);
  return count <= most ? first : [...first, null, count - 1];
}

/** LaTeX's matrices take ten columns, and a page's width fewer. */
const MAX_ORDER = 7;

/** A matrix in TeX, abridged if it is large. Only the entries shown are asked for. */
export function texMatrix(rows: number, columns: number, entry: (row: number, column: number) => number): string {
  const cell = (i: number | null, j: number | null): string => {
    if (i === null) return j === null ? '\\ddots' : '\\vdots';
    return j === null ? '\\cdots' : texNumber(entry(i, j));
  };
  const lines = abridged(rows, MAX_ORDER).map((i) =>
    abridged(columns, MAX_ORDER)
      .map((j) => cell(i, j))
      .join(' & '),
  );
  return `\\begin{pmatrix} ${lines.join(' \\\\ ')} \\end{pmatrix}`;
}

export function texDense({ rows, cols, data }: Dense, scale = 1): string {
  return texMatrix(rows, cols, (i, j) => scale * data[i * cols + j]);
}

export function texRow(entries: ArrayLike<number>): string {
  return texMatrix(1, entries.length, (_, i) => entries[i]);
}

export function texColumn(entries: ArrayLike<number>, scale = 1): string {
  return texMatrix(entries.length, 1, (i) => scale * entries[i]);
}

/** A table of `count` rows, abridged if it is long. Only the rows shown are asked for. */
export function abridgedTable(columns: string[], count: number, row: (index: number) => Cell[], most = 12): TablePanel {
  return {
    kind: 'table',
    columns,
    rows: abridged(count, most).map((i) => (i === null ? columns.map(() => '⋮') : row(i))),
  };
}
