/** Keeps "Eq. 3" on one line, and a mark that follows a formula on the formula's line. */
export function unbroken(text: string): string {
  return text.replace(/\b((?:Eq|Fig)s?\.) (?=\d)/g, '$1\u00a0').replace(/^[.,;:)]/, '\u2060$&');
}

/** About half a line on a phone. */
const SHORT_TEX = 24;

/** KaTeX breaks a line after a relation, but not within braces. So a short formula, as "ρ = 0.8", stays whole. */
export function unbrokenTex(tex: string): string {
  return tex.length <= SHORT_TEX ? `{${tex}}` : tex;
}
