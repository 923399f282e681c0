import { Refusal } from '#framework/refusal';

const MAX_BYTES = 100_000_000;
export const MAX_LINES = 5_000_000;
export const MAX_COLUMNS = 1000;
/** The layout and the columns' types are judged from this many rows. */
export const PROBED_ROWS = 300;
/** No number or date is longer, so no longer cell is parsed. */
export const MAX_CELL_LENGTH = 64;

/** Call with a file's size before reading any of it, and with the running total while unpacking. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new Refusal(
    'too-large',
    'The data is past the limit of 100 MB. Keep only the columns that you need, or a shorter stretch of time.',
  );
}

export function checkWidth(columns: number): void {
  if (columns <= MAX_COLUMNS) return;
  throw new Refusal(
    'too-large',
    `The data is past the limit of ${MAX_COLUMNS} columns. Keep only those that you need.`,
  );
}

export function checkLines(text: string): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (++lines > MAX_LINES) {
      throw new Refusal('too-large', 'The data is past the limit of 5 million lines. Keep a shorter stretch of time.');
    }
  }
}
