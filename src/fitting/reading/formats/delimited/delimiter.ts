import { hasDottedTime } from '#text/dates';
import { namesDuration } from '../../table/names';
import { type Answers, ask, type Role } from '../../types';
import { unitInName, unitNamed } from '../../units';
import { cleaned, isName, kindOf } from '../../values/cells';
import { cellsOf, type Delimiter, eachRow } from './rows';

export interface SplitRow {
  cells: string[];
  line: number;
}

/** If two delimiters score the same, the earlier one wins. */
const CANDIDATES: Delimiter[] = ['\t', ';', '|', '', ',', ' '];

/** The rows that are not blank, with their cells cleaned. */
export function rowsOf(text: string, delimiter: Delimiter): SplitRow[] {
  const rows: SplitRow[] = [];
  eachRow(text, delimiter, (row, line) => {
    const cells = cellsOf(row, delimiter).map(cleaned);
    if (cells.some(Boolean)) rows.push({ cells, line });
  });
  return rows;
}

/** How many characters fall in cells that are numbers or dates. A wrong delimiter cuts those up or runs them together. */
function legibility(probe: string, delimiter: Delimiter): number {
  const cells = rowsOf(probe, delimiter).flatMap((row) => row.cells);
  return cells.reduce((sum, cell) => sum + (kindOf(cell) ? cell.length : 0), 0);
}

/** Whether the delimiter gives a regular table. If so it beats spaces, which find numbers in any text. */
function makesTable(probe: string, delimiter: Delimiter, fractionFound: number): boolean {
  const rows = rowsOf(probe, delimiter).map((row) => row.cells);
  const data = rows.slice(rows.length >> 1);
  const filled = data.filter((cells) => cells.some(kindOf));
  if (delimiter === '' && filled.length > 0.9 * data.length) return true;
  const isHeaded = rows.some((cells) => cells.length === filled[0]?.length && cells.every(isName));
  // In `1,5 2,5` the commas leave values at both ends, and a broken cell between them.
  const isBroken = (cell: string): boolean => delimiter === ',' && /^\d+ \S|\S \d+$/.test(cell) && !kindOf(cell);
  const isLikely = isHeaded || (fractionFound > 0.5 && !filled.every((cells) => cells.some(isBroken)));
  return filled.length >= 0.5 * data.length && isLikely;
}

function askOneOrTwo({ text, line }: { text: string; line: number }): never {
  ask('pairs', `Line ${line} has “${text}”. Is that one value or two columns?`, [
    { value: 'number', label: 'one value' },
    { value: 'columns', label: 'two columns' },
  ]);
}

/** Whether `3,15` is two columns rather than one decimal. The header, or the digits after the commas, may tell. */
function commaDivides(probe: string): boolean {
  const rows = rowsOf(probe, '').map(({ cells, line }) => ({ text: cells[0], line }));
  const first = rows.findIndex(({ text }) => kindOf(text));
  const data = rows.filter(({ text }) => kindOf(text));
  const pairs = data.map(({ text }) => text.split(',')).filter((parts) => parts.length > 1 && parts.every(kindOf));
  if (pairs.length <= 0.9 * data.length || /^\s*"[^"]*\d,\d[^"]*"\s*$/m.test(probe)) return false;

  const header = rows[first - 1]?.text.split(',') ?? [];
  const isProse =
    header[1]?.startsWith(' ') &&
    (unitNamed(header[1].trim()) ||
      header.some((part) => part.trim().includes(' ')) ||
      pairs.some((pair) => /^0\d/.test(pair[1])));
  if (header.length === pairs[0].length && !isProse && header.every((name) => !kindOf(name.trim()))) return true;
  const tails = pairs.map((pair) => pair[1]);
  if (tails.some((tail) => /^0\d/.test(tail)) || (header.length === 1 && isName(header[0]))) return false;

  // Signs of two columns: the "decimals" vary in length yet end in zeros, or the "whole parts" number the rows.
  const ragged = new Set(tails.map((tail) => tail.length)).size > 1 && tails.some((tail) => /\d0$/.test(tail));
  const counts = pairs.length > 2 && pairs.every((pair, index) => Number(pair[0]) === Number(pairs[0][0]) + index);
  const dated = kindOf(pairs[0][0]) !== 'number' && tails.some((tail) => tail.length !== tails[0].length);
  // `Dauer, ms` is a name and its unit, but `id, ms` and `wait time, service time` may each be two names.
  const twoNames =
    header.length === pairs[0].length &&
    (!namesDuration(header[0]) || (namesDuration(header[1]) && !unitNamed(header[1].trim())));
  if (!ragged && !counts && !dated && !twoNames) return false;
  askOneOrTwo(data[0]);
}

/** Rows that all look like `120 450` may be thousands or two columns, unless a header says which. */
function spaceDivides(probe: string): boolean {
  const lines = probe.trim().split(/\s*\n\s*/);
  if (!lines.slice(1).every((line) => /^\d{1,3} [1-9]\d\d$/.test(line)) || lines.length < 2) return false;
  if (!kindOf(lines[0])) return /^\p{L}\S* \p{L}\S*$/u.test(lines[0]) && !unitInName(lines[0]);
  askOneOrTwo({ text: lines[0], line: rowsOf(probe, '')[0].line });
}

/** The delimiter of the opening lines of a file. */
export function findDelimiter(probe: string, role: Role, pairs: Answers['pairs']): Delimiter {
  if (pairs) return pairs === 'number' ? '' : /\d,/.test(probe) ? ',' : ' ';
  const declared = /^"?sep=([\t;|,])"?\n/i.exec(probe);
  if (declared) return declared[1] as Delimiter;
  // Only the second half is searched, because a character that appears only in a title is not a delimiter.
  const body = probe.slice(probe.lastIndexOf('\n', probe.length >> 1) + 1);
  const [best, second] = CANDIDATES.filter((delimiter) => body.includes(delimiter))
    .map((delimiter) => ({ delimiter, score: legibility(probe, delimiter) }))
    .sort((a, b) => b.score - a.score);
  const yields = best.delimiter === ' ' && makesTable(probe, second.delimiter, second.score / best.score);
  const { delimiter } = yields ? second : best;
  if (delimiter !== '') return delimiter;
  // When durations are wanted, `2024-03-18 8.09` is a date and a duration.
  if (role !== 'timestamps' && hasDottedTime(body)) return ' ';
  return commaDivides(probe) ? ',' : spaceDivides(probe) ? ' ' : '';
}
