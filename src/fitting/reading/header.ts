import { isName, type Kind, kindOf } from './cells';
import type { Row } from './delimiter';
import type { Delimiter } from './rows';
import { unitNamed } from './units';

const LONGEST_PREAMBLE = 20;

/** The index of the first row of data. Above it may stand titles, `key, value` lines, a header and a row of units. */
export function findStart(rows: Row[], kinds: (Kind | null)[]): number {
  const fills = ({ cells }: Row, test: (cell: string) => unknown): boolean =>
    cells.length >= kinds.length && kinds.every((kind, index) => !kind || test(cells[index]));
  const isComment = ({ cells }: Row): boolean => /^#( |$)/.test(cells[0]);
  const isData = (row: Row): boolean => fills(row, kindOf) && !isComment(row);
  const isHeader = ({ cells }: Row): boolean =>
    cells.length >= kinds.length &&
    cells.some((cell, index) => kinds[index] && isName(cell)) &&
    !cells.some((cell, index) => kinds[index] && kindOf(cell));
  const isTitle = (row: Row): boolean =>
    isComment(row) ||
    (isName(row.cells[0]) &&
      !row.cells.slice(1).some(kindOf) &&
      (row.cells.length < kinds.length || !row.cells.slice(1).some(Boolean)));

  // pandas numbers the columns of an unnamed table.
  if (kinds.length > 1 && rows[0].cells.every((cell, index) => cell === (index ? String(index - 1) : ''))) return 1;
  // Lines such as `Count, 1000` look like data, but a blank line and a header follow them.
  const setOff = rows
    .slice(0, LONGEST_PREAMBLE)
    .findIndex((row, index) => index > 0 && row.line > rows[index - 1].line + 1 && fills(row, isName));
  const hasPreamble =
    setOff > 0 && rows.slice(0, setOff).every(({ cells }) => isName(cells[0]) && cells[0] !== rows[setOff].cells[0]);
  const first = rows.findIndex((row, index) => isData(row) && (!hasPreamble || index > setOff));
  const above = rows.slice(0, first >= 0 ? first : rows.findIndex(({ cells }) => cells.some(kindOf)));
  const header = above.findLastIndex(isHeader);
  return (header >= 0 ? header : above.findLastIndex(isTitle)) + 1;
}

/** The columns' names, from the rows above the data. None if the last of those does not fit the columns. */
export function namesAbove(above: Row[], width: number, delimiter: Delimiter): string[] {
  const [before, last] = [above.at(-2), above.at(-1)].map((row) => row?.cells ?? []);
  const isUnits = before.length >= width && last.every((cell) => !cell || unitNamed(cell.replace(/[()[\]]/g, '')));
  const cells = isUnits ? before.map((name, index) => `${name} ${last[index] ?? ''}`.trim()) : last;
  const names = cells.map((name, index) => (index === 0 ? name.replace(/^# ?/, '') : name));
  if (delimiter !== ' ') return names.length >= width ? names : [];
  // Spaces also cut a unit in brackets from its name.
  const joined = names.join('\n').replace(/\n(?=[([])/g, ' ');
  const words = joined.split('\n').filter(Boolean);
  return words.length === width ? words : [];
}
