import { sum } from '#math/grid';
import { type ColumnInfo, firstRows, fractionOf } from '../table/columns';
import type { Values } from '../types';
import type { Context } from './context';

/** A sheet adds up its exact values, and saves rounded ones. */
const TOLERANCE = 0.01;
/** Among fewer values, one may well be as large as the sum of the others by chance. */
const MIN_LIST = 10;

/**
 * Leaves out a first or last value that is the sum of the others, if its row lacks the text or the digits that the
 * other rows have. It may exceed their sum, as it also covers rows that were left out. A row like the others is kept.
 */
export function withoutTotal(all: Values, { table, columns, unusable, notes }: Context): Values {
  const { values, lines } = all;
  const whole = sum(values);
  const at = [values.length - 1, 0].find((end) => (1 + TOLERANCE) * values[end] > whole - values[end]);
  if (at === undefined || values.length < 4) return all;
  const [isSum, isLong] = [(1 - TOLERANCE) * values[at] < whole - values[at], values.length >= MIN_LIST];
  const [row] = firstRows(table, ({ line }) => line === lines[at]);
  const lacks = ({ index, cells }: ColumnInfo): boolean =>
    [/./, /\d/].some((form) => !form.test(row.cell(index) ?? '') && fractionOf(cells, (cell) => form.test(cell)) > 0.7);
  const isTotal = columns.length === 1 ? isSum && isLong : (isSum || isLong) && columns.some(lacks);
  if (isSum && !isTotal) notes.add(`Line ${row.line} is about the sum of the others. Delete it if it is a total.`);
  if (!isTotal) return all;
  unusable.add(row.line, row.text(), 'a total, as large as the sum of the other rows');
  const [from, to] = at === 0 ? [1] : [0, -1];
  return { values: values.subarray(from, to), lines: lines.subarray(from, to) };
}
