import { Refusal } from '#framework/refusal';

const MAX_BYTES = 100_000_000;
export const MAX_LINES = 5_000_000;
export const MAX_COLUMNS = 1000;
/** Real files are nested some tens of levels deep. A parser holds memory for each level that is open. */
const MAX_NESTING = 1000;
/** The layout and the columns' types are judged from this many rows. */
export const PROBED_ROWS = 300;
/** No number or date is longer, so no longer cell is parsed. */
export const MAX_CELL_LENGTH = 64;

function pastLimit(limit: string, cure: string): never {
  throw new Refusal('too-large', `The data is past the limit of ${limit}. ${cure}`);
}

/** Call with a file's size before reading any of it, and with the running total while unpacking. */
export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) pastLimit('100 MB', 'Keep only the columns that you need, or a shorter period.');
}

export function checkWidth(count: number, things = 'columns'): void {
  if (count > MAX_COLUMNS) pastLimit(`${MAX_COLUMNS} ${things}`, 'Keep only those that you need.');
}

export function checkCount(count: number, things: string): void {
  if (count > MAX_LINES) pastLimit(`5 million ${things}`, 'Keep a shorter period.');
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) pastLimit(`${MAX_NESTING} levels of nesting`, 'Save the measurements as CSV.');
}
