import Papa from 'papaparse';
import { refuse } from '#framework';
import { parseStamp, type Stamp } from '#text/dates';
import { isNumeral } from '#text/numerals';
import { splitPastedGrid } from '#text/pasted-grid';

/** One interval's cells, or the headings. */
export interface Row {
  /** Where it is in the pasted text: "Row 4". */
  name: string;
  cells: string[];
}

/** The mark between the two ends of "08:00–08:30". */
const RANGE = /(?<=:\d\d|[ap]\.?m\.?) ?(?:[-–—]|to) ?(?=\d\d?[:.]\d\d(?: ?[ap]\.?m\.?)?$)/i;
/** "8 AM", "8h30", "8:30 Uhr" and our own "Day 2, 08:30" are brought to the usual form. */
function usualTime(cell: string): string {
  return cell
    .replace(/^Day \d+, /, '')
    .replace(/^(\d\d?) ?(?=[ap]\.?m\.?$)/i, '$1:00 ')
    .replace(/^(\d\d?)h(\d\d)?$/i, (_, hour, minute = '00') => `${hour}:${minute}`)
    .replace(/ (Uhr|h)$/i, '');
}

/** A date or a time of day, or the start of a range of times. */
export function stampIn(cell: string): Stamp | null {
  if (cell === '' || isNumeral(cell)) return null;
  // After a date, "-05:00" is a time zone.
  const [start] = /:\d\d:\d\d-\d\d:\d\d$/.test(cell) ? [cell] : cell.split(RANGE);
  return parseStamp(usualTime(start));
}

function isData(cell: string): boolean {
  return isNumeral(cell) || stampIn(cell) !== null;
}

/** Commas that may all belong to numbers do not divide cells. */
function delimiterOf(lines: string[]): string | undefined {
  const filled = lines.filter((line) => line.trim() !== '');
  const mark = ['\t', ';', '|'].find((one) => 2 * filled.filter((line) => line.includes(one)).length > filled.length);
  if (mark) return mark;
  const divides = (line: string): boolean =>
    line.split(' ').some((word) => word.includes(',') && !isNumeral(word.replaceAll('"', '')));
  if (filled.some(divides)) return ',';
  if (filled.length > 1 && filled.every((line) => /^\d+,\d+$/.test(line.trim())))
    refuse(
      `Row ${lines.indexOf(filled[0]) + 1}: ${filled[0].trim()} may be one number or two. Put a heading above it: “arrivals” or “arrivals,servers”.`,
    );
  return undefined;
}

/** Spaces divide cells, except within a timestamp, a range of times or a quotation. */
function spacedCells(line: string): string[] {
  const joined = line.replace(/ +(?=[ap]\.?m\b)|(?<=\d[-/.]\d+) +(?=\d\d?:\d\d)| +(?=[-–—] )|(?<= [-–—]) +/gi, '\0');
  const cells = (joined.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replaceAll('\0', ' ').replaceAll('"', ''));
  return cells.some(isData) ? cells : [line];
}

function gridOf(text: string): string[][] {
  if (/^\s*(?:[\w.]+ *= *)?(?:[\w.]+\(\s*)?\[/.test(text)) return splitPastedGrid(text);
  const lines = text.split('\n');
  const delimiter = delimiterOf(lines);
  return delimiter ? Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data : lines.map(spacedCells);
}

/** The pasted text as rows of tidy cells, without the empty rows at its ends. A day that runs across is turned. */
export function rowsOf(pasted: string): Row[] {
  const text = pasted
    .replace(/\r\n?/g, '\n')
    .replace(/[\ufeff\u200b]|^```.*/gm, '')
    // A space that cannot break groups thousands, as an apostrophe does.
    .replace(/(?<=\d)[\u00a0\u202f](?=\d{3})/g, '’')
    .normalize('NFKC')
    .replaceAll('−', '-');
  const all = gridOf(text).map((cells, i) => ({
    name: `Row ${i + 1}`,
    cells: cells.map((cell) => cell.trim().replace(/^["'](.*?)["']?$/, '$1')),
  }));
  const filled = all.filter(({ cells }) => cells.some(Boolean));
  const data = filled.filter(({ cells }) => cells.some(isData));
  if (data.length === 0) refuse('There are no numbers in this. Paste a column or a row with each interval’s arrivals.');
  const top = data[0].cells;
  const times = top.filter((cell) => stampIn(cell)).length;
  const isAcross =
    data.length === 1
      ? times === 0 && filled.length === 1
      : data.length <= 3 && (times > 2 || (times === 0 && top.filter(isData).length > 3 && data[0] === filled[0]));
  if (!isAcross) return all.slice(all.indexOf(filled[0]), all.indexOf(filled[filled.length - 1]) + 1);
  const width = Math.max(...data.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  return Array.from({ length: width }, (_, j) => ({
    name: `Column ${j + 1}`,
    cells: data.map(({ cells }) => cells[j] ?? ''),
  }));
}
