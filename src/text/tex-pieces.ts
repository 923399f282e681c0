export interface Piece {
  text: string;
  /** Set where the text is TeX, which is without its delimiters. */
  tex?: 'inline' | 'display';
  /** Where the piece starts and ends in the whole, with its delimiters. */
  from: number;
  to: number;
}

/**
 * TeX between single dollars must touch both of them, and neither may touch a word or a number outside. So "$20 an hour
 * and $50" and "20$/h or 50$/h" are prices.
 */
const TEX =
  /\\\$|\$\$([^$]+)\$\$|\\\[(.+?)\\\]|\\\((.+?)\\\)|(?<![\p{L}\d])\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/gsu;

/** Splits a user's text into words and TeX. `\$` is a dollar sign. */
export function texPieces(text: string): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  const addWords = (to: number): void => {
    if (to > from) pieces.push({ text: text.slice(from, to).replaceAll('\\$', '$'), from, to });
  };
  for (const { 0: whole, 1: doubled, 2: bracketed, 3: inBrackets, 4: single, index } of text.matchAll(TEX)) {
    if (whole === '\\$') continue;
    addWords(index);
    from = index + whole.length;
    const display = doubled ?? bracketed;
    pieces.push({ text: display ?? inBrackets ?? single, tex: display ? 'display' : 'inline', from: index, to: from });
  }
  addWords(text.length);
  return pieces;
}
