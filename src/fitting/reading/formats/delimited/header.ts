import { excerpt } from '#text/shorten';
import { ask, type Role } from '../../types';
import { unitNamed } from '../../units';
import { isName, type Kind, kindOf } from '../../values/cells';
import { epochUnit } from '../../values/counted-times';
import type { SplitRow } from './delimiter';
import type { Delimiter } from './rows';

const MAX_PREAMBLE_LENGTH = 20;

/** The index of the first row of data. Above it may stand titles, `key, value` lines, a header and a row of units. */
export function findStart(rows: SplitRow[], kinds: (Kind | null)[]): number {
  const fills = ({ cells }: SplitRow, test: (cell: string) => unknown): boolean =>
    cells.length >= kinds.length && kinds.every((kind, index) => !kind || test(cells[index]));
  const isComment = ({ cells }: SplitRow): boolean => /^#( |$)/.test(cells[0]);
  const isData = (row: SplitRow): boolean => fills(row, kindOf) && !isComment(row);
  const isHeader = ({ cells }: SplitRow): boolean =>
    cells.length >= kinds.length &&
    cells.some((cell, index) => kinds[index] && isName(cell)) &&
    !cells.some((cell, index) => kinds[index] && kindOf(cell));
  const isTitle = (row: SplitRow): boolean =>
    isComment(row) ||
    (isName(row.cells[0]) &&
      !row.cells.slice(1).some(kindOf) &&
      (row.cells.length < kinds.length || !row.cells.slice(1).some(Boolean)));

  // pandas numbers the columns of an unnamed table.
  if (kinds.length > 1 && rows[0].cells.every((cell, index) => cell === (index ? String(index - 1) : ''))) return 1;
  // Lines such as `Count, 1000` look like data, but a blank line and a header follow them.
  const setOff = rows
    .slice(0, MAX_PREAMBLE_LENGTH)
    .findIndex((row, index) => index > 0 && row.line > rows[index - 1].line + 1 && fills(row, isName));
  const hasPreamble =
    setOff > 0 && rows.slice(0, setOff).every(({ cells }) => isName(cells[0]) && cells[0] !== rows[setOff].cells[0]);
  const first = rows.findIndex((row, index) => isData(row) && (!hasPreamble || index > setOff));
  const above = rows.slice(0, first >= 0 ? first : rows.findIndex(({ cells }) => cells.some(kindOf)));
  const header = above.findLastIndex(isHeader);
  return (header >= 0 ? header : above.findLastIndex(isTitle)) + 1;
}

/** The columns' names, from the rows above the data. None if the last of those does not fit the columns. */
export function namesAbove(above: SplitRow[], width: number, delimiter: Delimiter): string[] {
  const [before, last] = [above.at(-2), above.at(-1)].map((row) => row?.cells ?? []);
  const isUnits = before.length >= width && last.every((cell) => !cell || unitNamed(cell.replace(/[()[\]]/g, '')));
  const cells = isUnits ? before.map((name, index) => `${name} ${last[index] ?? ''}`.trim()) : last;
  const names = cells.map((name, index) => (index === 0 ? name.replace(/^# ?/, '') : name));
  if (delimiter !== ' ') return names.length >= width ? names : [];
  // Splitting at spaces separates a name from its bracketed unit, so they are joined again.
  const joined = names.join('\n').replace(/\n(?=[([])/g, ' ');
  const words = joined.split('\n').filter(Boolean);
  return words.length === width ? words : [];
}

/** Whether a first row of numbers may be a heading: pandas' `0` or `0,1,2`, or a year above the measurements. */
function mayBeHeading([{ cells }, ...rest]: SplitRow[], role: Role): boolean {
  if (rest.length < 2 || !cells.every((cell) => /^\d+$/.test(cell))) return false;
  const below = rest.map((row) => row.cells[0]);
  if (cells.length > 1)
    return cells.every((cell, index) => cell === String(index)) && below[0] !== '1' && below[0] !== '0';
  const values = below.map((cell) => Number(cell.replace(',', '.'))).filter(Number.isFinite);
  const [first, least, most] = [Number(cells[0]), Math.min(...values), Math.max(...values)];
  // There is no need to ask about Unix times: a first row that is not one is reported as unusable.
  if (role === 'timestamps')
    return values.length > 4 && !epochUnit(least) && Math.max(least - first, first - most) > 3 * (most - least);
  const hasFractions = values.some((value) => !Number.isInteger(value));
  if (first === 0) return least > 0 && (hasFractions || least > 3);
  return /^(19|20)\d\d$/.test(cells[0]) && first > 3 * most;
}

export function askIfHeading(rows: SplitRow[], role: Role): void {
  if (!mayBeHeading(rows, role)) return;
  const [{ line, cells }] = rows;
  ask('header', `Line ${line} has “${excerpt(cells.join(' '))}”, which is unlike the rows below it. Is it a heading?`, [
    { value: 'yes', label: 'a heading' },
    { value: 'no', label: 'a measurement' },
  ]);
}
