const MAX_QUOTE_LENGTH = 40;

/** A user's text inside a message, cut short. */
export function quoted(text: string): string {
  return `“${text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text}”`;
}

/** A name in at most `most` letters, the ellipsis among them. */
export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}
