const GREEK = { λ: 'lambda', μ: 'mu', ρ: 'rho', π: 'pi', θ: 'theta', σ: 'sigma', '∞': 'infinity', '§': 'section' };

/** A text's words in the form in which they are compared: in lower case, without accents, and with Greek spelled out. */
export function wordsIn(text: string): string[] {
  const bare = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '')
    .replace(/[λμρπθσ∞§]/g, (sign) => ` ${GREEK[sign as keyof typeof GREEK]} `)
    .replace(/(?<=\p{L}{3})is(?=ation|ing\b|ed\b)/gu, 'iz');
  // An equation's number, as 3.6, is one word.
  return bare.match(/\p{L}+|\d+(?:\.\d+)*/gu) ?? [];
}
