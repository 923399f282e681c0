import { refuse } from '#framework';
import { markOf } from '#text/numerals';
import { excerpt } from '#text/shorten';
import { PROBED_ROWS } from '../limits';
import type { Choice } from '../types';
import { unitInName } from '../units';
import { cleaned, isName, type Kind, kindOf } from '../values/cells';
import type { Field, Row, Table } from './table';

/** A column with its type, as judged from a sample of the rows. */
export interface ColumnInfo extends Field {
  index: number;
  /** How an answer refers to the column: its name, or its number if the name is missing or repeated. */
  id: string;
  /** What most of its cells are. Null for text. */
  kind: Kind | null;
  example: string;
  /** One for each row of the sample. */
  cells: string[];
  /** The cells that are of the column's kind. */
  values: string[];
}

/** The most frequent item. The later one wins a tie, because titles come before the data. */
export function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  let best: T | undefined;
  for (const item of items) {
    counts.set(item, (counts.get(item) ?? 0) + 1);
    if (best === undefined || (counts.get(item) ?? 0) >= (counts.get(best) ?? 0)) best = item;
  }
  return best;
}

export function fractionOf<T>(items: T[], test: (item: T, index: number) => unknown): number {
  return items.filter(test).length / Math.max(items.length, 1);
}

export function kindOfColumn(cells: string[]): Kind | null {
  const kinds = cells.map(kindOf).filter(Boolean);
  return (cells.filter(isName).length <= 2 * kinds.length && commonest(kinds)) || null;
}

/** The first rows that pass `keeps`. */
export function firstRows(table: Table, keeps: (row: Row) => boolean = () => true): Row[] {
  const rows: Row[] = [];
  table.scan((row) => keeps(row) && rows.push(row) === PROBED_ROWS);
  return rows;
}

export function columnsOf(table: Table, sample: Row[] = table.sample ?? firstRows(table)): ColumnInfo[] {
  return table.fields.map((field, index) => {
    const cells = sample.map((row) => row.cell(index) ?? '');
    const kind = kindOfColumn(cells);
    const values = cells.filter((cell) => cell && kindOf(cell) === kind);
    const isUnique = field.name !== '' && table.fields.filter(({ name }) => name === field.name).length === 1;
    return {
      unit: unitInName(field.name),
      ...field,
      index,
      id: isUnique ? field.name : String(index + 1),
      kind,
      example: values[0] ?? '',
      cells,
      values,
    };
  });
}

/** The decimal mark in a column's sample, if it is unambiguous. */
export function markIn({ kind, values }: ColumnInfo): Field['mark'] {
  return kind === 'number'
    ? commonest(values.map((cell) => markOf(cell.replace(/[.,]$/, ''))).filter(Boolean))
    : undefined;
}

export function titleOf({ name, index }: ColumnInfo): string {
  return excerpt(name) || `column ${index + 1}`;
}

export function choiceOf(column: ColumnInfo): Choice {
  return { value: column.id, label: `${titleOf(column)} (${excerpt(column.example)})` };
}

function matching(columns: ColumnInfo[], wanted: string): ColumnInfo[] {
  const folded = (name: string): string => cleaned(name).normalize().toLowerCase();
  const tests: ((column: ColumnInfo) => unknown)[] = [
    ({ name }) => name === wanted,
    ({ aliases }) => aliases?.includes(wanted),
    ({ name }) => folded(name) === folded(wanted),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

/** Finds a column by its name, or by its number counted from 1. */
export function findColumn(columns: ColumnInfo[], wanted: string): ColumnInfo | undefined {
  const matches = matching(columns, wanted);
  return matches.length === 1 ? matches[0] : /^\d+$/.test(wanted) ? columns[Number(wanted) - 1] : undefined;
}

export function requireColumn(columns: ColumnInfo[], wanted: string, hint?: string): ColumnInfo {
  const found = findColumn(columns, wanted);
  if (found) return found;
  const known = columns
    .filter(({ hidden }) => !hidden)
    .map(({ name, index }) => (name ? `${index + 1} “${excerpt(name)}”` : index + 1));
  const fault = matching(columns, wanted).length > 1 ? 'More than one column is named' : 'There is no column';
  refuse(`${fault} “${excerpt(wanted)}”. Give a name or a number from: ${known.join(', ')}.${hint ? ` ${hint}` : ''}`);
}
