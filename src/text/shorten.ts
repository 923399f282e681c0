import { printable } from './printable';

const MAX_QUOTE_LENGTH = 40;

function truncated(text: string): string {
  return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
}

/** A user's text in quotation marks, truncated for a message. */
export function quoted(text: string): string {
  return `“${truncated(text)}”`;
}

/** Text from a data file, truncated and made printable for a message. */
export function excerpt(text: string): string {
  return printable(truncated(text));
}

/** Truncates a name to `maxLength` characters, including the ellipsis. */
export function shortened(text: string, maxLength: number): string {
  const letters = [...text];
  return letters.length > maxLength ? `${letters.slice(0, maxLength - 1).join('')}…` : text;
}
