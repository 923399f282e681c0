import { ACCENTS, IN_MATHEMATICS, IN_TEXT, inT1 } from './latex-symbols';

const SUBSCRIPT = /^[₀-ₜᵢ-ᵪⱼ]$/;
const SUPERSCRIPT = /^[²³¹ªº⁰-ⁿʰ-ʸᴬ-ᵡᶜᶠᶻ]$/;
const OGONEK = '\u0328';

function accented(base: string, marks: string[]): string | undefined {
  const accents = marks.map((mark) => ACCENTS[mark]);
  if (IN_MATHEMATICS[base] && accents.every((accent) => accent?.mathematics))
    return `$${accents.reduce((inner, { mathematics }) => `\\${mathematics}{${inner}}`, IN_MATHEMATICS[base])}$`;
  if (!/^[A-Za-z]$/.test(base) || accents.some((accent) => !accent)) return undefined;
  const latex = accents.reduce((inner, { text }) => `\\${text}{${inner}}`, base);
  return marks.includes(OGONEK) ? inT1(latex) : latex;
}

/**
 * For a character that pdfLaTeX lacks, prints its code point instead of failing. XeLaTeX and LuaLaTeX print the
 * character.
 */
function beyondPdfLatex(letter: string): string {
  const code = (character: string): string => (character.codePointAt(0) as number).toString(16).padStart(4, '0');
  const codes = [...letter].map((character) => `U+${code(character).toUpperCase()}`).join(' ');
  return `{\\ifdefined\\Umathcode ${letter}\\else{\\scriptsize[${codes}]}\\fi}`;
}

/** One character with its accents. */
function spell(letter: string): string {
  if (IN_TEXT[letter]) return IN_TEXT[letter];
  if (/^[ -~]$/.test(letter)) return letter;
  if (IN_MATHEMATICS[letter]) return `$${IN_MATHEMATICS[letter]}$`;
  const plain = letter.normalize('NFKC');
  if (SUBSCRIPT.test(letter) && plain !== letter) return `\\textsubscript{${latexText(plain)}}`;
  if (SUPERSCRIPT.test(letter) && plain !== letter) return `\\textsuperscript{${latexText(plain)}}`;
  if (plain !== letter) return latexText(plain);
  const [base, ...marks] = letter.normalize('NFD');
  const withAccents = marks.length > 0 && accented(base, marks);
  if (withAccents) return withAccents;
  // The base character may be special in LaTeX, so it must be escaped too.
  const [first, ...rest] = letter;
  return rest.length > 0 ? spell(first) + beyondPdfLatex(rest.join('')) : beyondPdfLatex(letter);
}

/** Any text as LaTeX that prints it, and that compiles with no package. */
export function latexText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/[\p{Cf}\p{Cs}\p{Variation_Selector}]/gu, '')
    .normalize('NFC')
    .replace(/\P{M}\p{M}*|\p{M}/gu, spell)
    .replace(/([-',])(?=\1)/g, '$1{}');
}
