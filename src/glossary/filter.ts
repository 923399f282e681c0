import { wordsIn } from '#text/words';
import type { Term } from './term';
import { terms } from './terms';

const searchable = terms.map((term) => ({
  term,
  names: wordsIn([term.name, term.symbol?.replace(/[_^]/g, ''), term.also, term.keywords, term.phrases].join(' ')),
  prose: wordsIn([term.definition, term.elsewhere].join(' ')),
}));

/** The terms whose names have words that start with all of these. Failing that, their definitions count too. */
export function filterTerms(filter: string): Term[] {
  const wanted = wordsIn(filter);
  const hasAll = (words: string[]): boolean => wanted.every((start) => words.some((word) => word.startsWith(start)));
  const named = searchable.filter(({ names }) => hasAll(names));
  const found = named.length > 0 ? named : searchable.filter(({ names, prose }) => hasAll([...names, ...prose]));
  return found.map(({ term }) => term);
}
