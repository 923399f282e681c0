/** A label within a sentence. One that starts with a symbol or an abbreviation keeps its capital. */
export function inSentence(label: string): string {
  return label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
}
