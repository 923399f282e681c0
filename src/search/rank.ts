import MiniSearch from 'minisearch';
import { type Entry, KINDS } from './entry';
import { keywordsOf } from './words';

/** What a word of the query is worth, by where in an entry it is found. */
const WORTH = { name: 1, within: 0.7, text: 0.35 };
/** For the start of a word, or a misspelling of it. */
const INEXACT = 0.8;
/** A name earns up to this for having just the query's words. */
const WHOLE_NAME = 0.5;
const COST_PER_KIND = 0.008;
/** Words that a query may add to a name or leave out of it. */
const SLIGHT = new Set('mean queue model formula theorem law rule method process system eq'.split(' '));
const SLIGHT_WEIGHT = 0.15;

const weightOf = (word: string): number => (SLIGHT.has(word) ? SLIGHT_WEIGHT : 1);
const total = (words: string[], worth: (word: string) => number): number =>
  words.reduce((sum, word) => sum + weightOf(word) * worth(word), 0) /
  words.reduce((sum, word) => sum + weightOf(word), 0);

export interface Ranked {
  entry: Entry;
  score: number;
  /** It has every word of the query that matters. */
  complete: boolean;
}

/** Gives the entries that have any of a query's words, best first. `slack` is the fraction of a word that may be misspelt. */
export function rankerOf(entries: Entry[]): (query: string, slack?: number) => Ranked[] {
  const fields = entries.map(({ name, also = [], within = '', text = '' }) => ({
    names: [name, ...also].map(keywordsOf).filter((words) => words.length > 0),
    within: keywordsOf(within),
    text: text.split(' '),
  }));
  const index = new MiniSearch({ fields: ['words'], tokenize: (words) => words.split(' ') });
  index.addAll(
    fields.map(({ names, within, text }, id) => ({ id, words: [...names.flat(), ...within, ...text].join(' ') })),
  );

  /** By entry, its words that stand for this one. Only a word that is found nowhere is taken for a misspelling. */
  function hitsOf(word: string, slack: number): Map<number, string[]> {
    const isWord = /^\D{2}/.test(word);
    const spelt = index.search(word, { prefix: isWord });
    const hits = spelt.length === 0 && isWord && word.length > 4 ? index.search(word, { fuzzy: slack }) : spelt;
    return new Map(hits.map(({ id, terms }) => [id, terms]));
  }

  return (query, slack = 0.15) => {
    const wanted = keywordsOf(query);
    const hits = new Map(wanted.map((word) => [word, hitsOf(word, slack)]));
    const weighty = wanted.filter((word) => !SLIGHT.has(word) || (word === 'eq' && /\d/.test(query)));
    const telling = weighty.length > 0 ? weighty : wanted;
    const ids = new Set(telling.flatMap((word) => [...(hits.get(word)?.keys() ?? [])]));
    return [...ids]
      .toSorted((a, b) => a - b)
      .map((id): Ranked => {
        const { names, within, text } = fields[id];
        const formsOf = (word: string): string[] => hits.get(word)?.get(id) ?? [];
        const foundIn = (words: string[], word: string): number =>
          words.includes(word) ? 1 : formsOf(word).some((form) => words.includes(form)) ? INEXACT : 0;
        const matched = wanted.flatMap(formsOf);
        const anyName = names.flat();
        const scoreAs = (name: string[]): number =>
          total(wanted, (word) =>
            Math.max(
              WORTH.name * foundIn(name, word),
              WORTH.within * Math.max(foundIn(within, word), foundIn(anyName, word)),
              WORTH.text * foundIn(text, word),
            ),
          ) +
          WHOLE_NAME *
            total(wanted, (word) => foundIn(name, word)) *
            total(name, (word) => (wanted.includes(word) ? 1 : matched.includes(word) ? INEXACT : 0));
        const entry = entries[id];
        return {
          entry,
          score: Math.max(0, ...names.map(scoreAs)) - COST_PER_KIND * KINDS.indexOf(entry.kind),
          complete: telling.every((word) => formsOf(word).length > 0),
        };
      })
      .toSorted((a, b) => b.score - a.score);
  };
}
