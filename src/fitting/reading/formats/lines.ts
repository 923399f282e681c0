import type { Work } from '#framework';
import { PROBED_ROWS } from '../limits';

const PROBED_CHARACTERS = 200_000;
const PIECE = 65_536;

/**
 * Converts line ends to \n. It works in pieces, because one large replacement costs more garbage collection than all
 * the parsing.
 */
export function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start + PIECE) + 1 || text.length;
    const lines = text.slice(start, end).split(/\r\r\n|\r\n?/);
    pieces.push(lines.join('\n'));
    start = end;
  }
  return pieces.join('');
}

/** Visits each line of a text whose lines end in \n. Stops, and returns true, when `visit` returns true. */
export function eachLine(text: string, visit: (text: string, line: number) => unknown, work?: Work): boolean {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (line % 16_384 === 0) work?.progress(end / text.length);
    if (visit(text.slice(start, end), line) === true) return true;
    start = end + 1;
  }
  return false;
}

/** The opening lines, from which the layout is judged. */
export function probeOf(text: string): string {
  const opening = text.slice(0, Math.max(text.search(/\S/), 0) + PROBED_CHARACTERS);
  const filled = /\S.*/g;
  for (let count = 0; count < PROBED_ROWS; count++) if (!filled.test(opening)) return opening;
  return opening.slice(0, filled.lastIndex);
}

export function openingLines(text: string): string[] {
  return probeOf(text)
    .split('\n')
    .filter((line) => line.trim());
}

/** The opening lines, and as many again from the rest of the text, since a key may first appear late. */
export function sampledLines(text: string): string[] {
  const from = probeOf(text).length;
  const stride = Math.ceil((text.length - from) / PROBED_ROWS);
  const lines = openingLines(text);
  for (let start = text.indexOf('\n', from) + 1; start > 0 && start < text.length; ) {
    const end = text.indexOf('\n', start);
    lines.push(text.slice(start, end < 0 ? undefined : end));
    start = end < 0 ? 0 : text.indexOf('\n', Math.max(end, start + stride)) + 1;
  }
  return lines.filter((line) => line.trim());
}
