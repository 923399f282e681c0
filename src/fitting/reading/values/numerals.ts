import { type Mark, markOf, PLAIN, plainNumeral, TWO_WAYS } from '#text/numerals';
import { ask, type Choice } from '../types';
import type { Column } from './column';

/** A fraction whose decimal mark is certain, because a thousands group has exactly three digits. */
const PLAIN_FRACTION = /^\d+[.,](?:\d\d?|\d{4,})$/;

/** The numeral that starts a cell, less any unit. */
function leadingNumeral(cell: string): string {
  return /\d$/.test(cell) ? cell : cell.replace(/ ?\p{L}+\.?$/u, '');
}

/**
 * Infers the decimal mark for numerals such as `1,234`, from the column's other cells or else from other columns. The
 * point in `1.234` is taken as decimal unless there is evidence against it.
 */
export function settleMark(column: Column, neighbours: Mark | undefined): Mark {
  const proven = new Set<Mark | undefined>();
  let [numeral, doubtful, hundreds] = ['', -1, false];
  column.each((cell, index) => {
    const plain = PLAIN_FRACTION.test(cell) && (cell.includes('.') ? 'point' : 'comma');
    if (plain) return void proven.add(plain);
    const leading = leadingNumeral(cell);
    if (PLAIN.test(leading)) hundreds ||= leading.length === 3;
    else if (!TWO_WAYS.test(leading)) proven.add(markOf(leading));
    else if (doubtful < 0 || (leading.includes(',') && !numeral.includes(','))) [numeral, doubtful] = [leading, index];
  });
  proven.delete(undefined);
  if (proven.size === 1) return proven.has('comma') ? 'comma' : 'point';
  if (doubtful < 0) return 'point';
  const dotted = numeral.includes('.');
  if (proven.size === 0 && !dotted && neighbours) return neighbours;
  // 987 beside 1.234 looks like thousands, in a column that has no other fractions.
  if (proven.size === 0 && dotted && neighbours !== 'comma' && (!hundreds || neighbours)) return 'point';
  const doubt = `Line ${column.cite(doubtful)}, and the rest of the column does not settle what that means.`;
  const choiceOf = (mark: Mark): Choice => ({
    value: mark,
    label: `a ${mark}, so it is ${plainNumeral(numeral, mark)}`,
  });
  ask('decimal', `${doubt} Which is the decimal mark?`, [choiceOf('point'), choiceOf('comma')]);
}
