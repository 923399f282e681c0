import { cleaned, isName, kindOf } from './cells';
import { type Delimiter, eachRow } from './rows';
import { Ambiguity, type Answers } from './types';
import { unitNamed } from './units';

export interface Row {
  cells: string[];
  line: number;
}

/** A tie goes to the earlier. */
const CANDIDATES: Delimiter[] = ['', '\t', ';', '|', ',', ' '];

/** The rows that are not blank, with their cells cleaned. */
export function rowsOf(text: string, delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  eachRow(text, delimiter, (raw, line) => {
    const cells = raw.map(cleaned);
    if (cells.some(Boolean)) rows.push({ cells, line });
  });
  return rows;
}

/** How many characters fall in cells that are numbers or dates. A wrong delimiter cuts those up or runs them together. */
function legibility(probe: string, delimiter: Delimiter): number {
  const cells = rowsOf(probe, delimiter).flatMap((row) => row.cells);
  return cells.reduce((sum, cell) => sum + (kindOf(cell) ? cell.length : 0), 0);
}

/** Spaces also find the numbers in free text, so they yield to a delimiter that makes a table of the rows. */
function makesTable(probe: string, delimiter: Delimiter, shareFound: number): boolean {
  const rows = rowsOf(probe, delimiter).map((row) => row.cells);
  const data = rows.slice(rows.length >> 1);
  const filled = data.filter((cells) => cells.some(kindOf));
  if (delimiter === '' && filled.length > 0.9 * data.length) return true;
  const isHeaded = rows.some((cells) => cells.length === filled[0]?.length && cells.every(isName));
  // In `1,5 2,5` the commas leave values at both ends, and a broken cell between them.
  const isBroken = (cell: string): boolean => delimiter === ',' && /^\d+ \S|\S \d+$/.test(cell) && !kindOf(cell);
  const isLikely = isHeaded || (shareFound > 0.5 && !filled.every((cells) => cells.some(isBroken)));
  return filled.length >= 0.5 * data.length && isLikely;
}

/** Rows such as `3,15` read well either way. The header, or the digits after the commas, may tell which is meant. */
function commaDivides(probe: string): boolean {
  const rows = rowsOf(probe, '').map(({ cells, line }) => ({ text: cells[0], line }));
  const first = rows.findIndex(({ text }) => kindOf(text));
  const data = rows.filter(({ text }) => kindOf(text));
  const pairs = data.map(({ text }) => text.split(',')).filter((parts) => parts.length > 1 && parts.every(kindOf));
  if (pairs.length <= 0.9 * data.length || /^\s*"[^"]*\d,\d[^"]*"\s*$/m.test(probe)) return false;

  const header = rows[first - 1]?.text.split(',') ?? [];
  const isProse =
    header[1]?.startsWith(' ') && (unitNamed(header[1].trim()) || pairs.some((pair) => /^0\d/.test(pair[1])));
  if (header.length === pairs[0].length && !isProse && header.every((name) => !kindOf(name.trim()))) return true;
  const tails = pairs.map((pair) => pair[1]);
  if (tails.some((tail) => /^0\d/.test(tail)) || (header.length === 1 && isName(header[0]))) return false;

  // Decimals either have one length or drop their last zeros, and whole parts do not count the rows.
  const ragged = new Set(tails.map((tail) => tail.length)).size > 1 && tails.some((tail) => /\d0$/.test(tail));
  const counts = pairs.length > 2 && pairs.every((pair, index) => Number(pair[0]) === Number(pairs[0][0]) + index);
  const dated = kindOf(pairs[0][0]) !== 'number' && tails.some((tail) => tail.length !== tails[0].length);
  if (!ragged && !counts && !dated) return false;
  throw new Ambiguity({
    about: 'commas',
    text: `Line ${data[0].line} has “${data[0].text}”. Is that one value or two columns?`,
    choices: [
      { value: 'number', label: 'one value' },
      { value: 'columns', label: 'two columns' },
    ],
  });
}

/** The delimiter of the opening lines of a file. */
export function findDelimiter(probe: string, commas: Answers['commas']): Delimiter {
  if (commas) return commas === 'columns' ? ',' : '';
  const declared = /^"?sep=([\t;|,])"?\n/i.exec(probe);
  if (declared) return declared[1] as Delimiter;
  const [best, second] = CANDIDATES.filter((delimiter) => probe.includes(delimiter))
    .map((delimiter) => ({ delimiter, score: legibility(probe, delimiter) }))
    .sort((a, b) => b.score - a.score);
  const yields = best.delimiter === ' ' && makesTable(probe, second.delimiter, second.score / best.score);
  const { delimiter } = yields ? second : best;
  return delimiter === '' && commaDivides(probe) ? ',' : delimiter;
}
