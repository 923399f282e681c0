import { lazy } from '#math/memo';
import { names, phrases } from './phrases.built';

/** A piece of text, and the id of the term that it mentions, if any. */
export type Piece = [text: string, term?: string];

/** A phrase may open a sentence, have a hyphen for a space or a dash, and be plural or possessive. */
function patternOf(phrase: string): string {
  const [first] = phrase;
  return `[${first}${first.toUpperCase()}]${phrase.slice(1).replace(/[ –-]/g, '[ –-]').replaceAll('’', "['’]")}`;
}

const matcher = lazy(() => {
  const longestFirst = Object.keys(phrases).toSorted((a, b) => b.length - a.length);
  const any = longestFirst.map((phrase) => `(${patternOf(phrase)})`).join('|');
  // After a hyphen the sense may be the opposite, as in "non-preemptive priority".
  const pattern = new RegExp(String.raw`(?<![\w–-])(?:${any})(?:e?s|’s)?(?!\w)`, 'g');
  return { pattern, ids: longestFirst.map((phrase) => phrases[phrase]) };
});

/** Splits plain text at the first mention of each term that is not yet in `seen`, and adds those terms to it. */
export function splitAtTerms(text: string, seen: Set<string | undefined>): Piece[] {
  const { pattern, ids } = matcher();
  const pieces: Piece[] = [];
  let from = 0;
  for (const match of text.matchAll(pattern)) {
    const id = ids[match.findLastIndex(Boolean) - 1];
    if (seen.has(id)) continue;
    seen.add(id);
    pieces.push([text.slice(from, match.index)], [match[0], id]);
    from = match.index + match[0].length;
  }
  return [...pieces, [text.slice(from)]];
}

/** The term that a measure's or a parameter's label names, or else the first that it mentions. */
export function termOfLabel(label: string): string | undefined {
  const name = label.toLowerCase().replace(/^mean /, '');
  return Object.hasOwn(names, name) ? names[name] : splitAtTerms(label, new Set())[1]?.[1];
}
