import { type Answers, ask, type Choice } from '../types';
import type { Column } from './column';

export type Mark = NonNullable<Answers['decimal']>;

function grammar(group: string, point: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}`;
  return new RegExp(`^[+-]?(?:(?:\\d+|${grouped})(?:[${point}]\\d*)?|[${point}]\\d+)(?:[eE][+-]?\\d+)?$`);
}

const GRAMMAR: Record<Mark, RegExp> = { point: grammar(',', '.'), comma: grammar('.', ',') };
const PLAIN = /^\d+$/;
const PLAIN_POINT = /^\d+(?:\.\d+)?$/;
const PLAIN_COMMA = /^\d+,\d+$/;
/** A fraction whose decimal mark is certain, because a thousands group has exactly three digits. */
const PLAIN_FRACTION = /^\d+[.,](?:\d\d?|\d{4,})$/;
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

export function isNumeral(text: string): boolean {
  return GRAMMAR.point.test(text) || GRAMMAR.comma.test(text);
}

/** The decimal mark, if the numeral shows it: `0,5` and `1.234.567` imply a comma, and `1,234` is ambiguous. */
export function markOf(text: string): Mark | undefined {
  const point = GRAMMAR.point.test(text);
  if (point === GRAMMAR.comma.test(text)) return undefined;
  return point ? 'point' : 'comma';
}

/** A numeral as `Number` reads it, or null. `mark` decides only where the numeral itself does not. */
export function plainNumeral(text: string, mark: Mark): string | null {
  if ((mark === 'point' ? PLAIN_POINT : PLAIN).test(text)) return text;
  if (mark === 'comma' && PLAIN_COMMA.test(text)) return text.replace(',', '.');
  const other = mark === 'point' ? 'comma' : 'point';
  const used = GRAMMAR[mark].test(text) ? mark : GRAMMAR[other].test(text) && other;
  if (!used) return null;
  return used === 'point' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.');
}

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
