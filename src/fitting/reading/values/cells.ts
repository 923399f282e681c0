import { parseStamp } from '#text/dates';
import { isNumeral } from '#text/numerals';
import { MAX_CELL_LENGTH } from '../limits';
import { secondsIn, WITH_DAYS } from './durations';

/** A `clock` such as 00:01:30 can be a length of time or a time of day. */
export type Kind = 'number' | 'clock' | 'date';

const ORDINARY = /^(?:[\w.,:+/[\]-]+(?: [\w.,:+/[\]-]+)?)?$/;
const QUOTED = /^"[\w.,:+/-]*"$/;
const MISSING =
  /^(n\/?a|na[nt]|null|none|nil|-?inf(inity)?|err(or)?|fail(ed)?|time(d )?out|unknown|undefined|missing|#[a-z/0]+[!?]?|[-–—?.]+)$/i;
const DAMAGED = /^((about|approx|ca|over|under)\.? |[<>~≈+-] ?)?[.,]?\d\S*$|^\S+ \d+[.,]\d+$/i;

/** A cell without its padding, quotes and typographic variants. */
export function cleaned(cell: string): string {
  if (ORDINARY.test(cell)) return cell;
  if (QUOTED.test(cell)) return cell.slice(1, -1);
  return cell
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')
    .replaceAll('−', '-')
    .trim();
}

export function kindOf(cell: string): Kind | null {
  if (cell.length > MAX_CELL_LENGTH || !/\d/.test(cell)) return null;
  const stamp = parseStamp(cell);
  if (stamp?.date) return 'date';
  const isDuration = isNumeral(cell) || !Number.isNaN(secondsIn(cell, 'point'));
  if (cell.includes(':') && !WITH_DAYS.test(cell)) return stamp || isDuration ? 'clock' : null;
  return isDuration ? 'number' : null;
}

/** Whether a cell could name a column, and is not a missing or damaged value. */
export function isName(cell: string): boolean {
  return cell !== '' && !MISSING.test(cell) && !DAMAGED.test(cell) && !kindOf(cell);
}
