/** Keeps "Eq. 3" on one line, and a mark that follows a formula on the formula's line. */
export function unbroken(text: string): string {
  return text.replace(/\b((?:Eq|Fig)s?\.) (?=\d)/g, '$1\u00a0').replace(/^[.,;:)]/, '\u2060$&');
}
