import { terms } from './terms';

/** The id of the term that each phrase of prose links to. */
export const phrases: Record<string, string> = Object.fromEntries(
  terms.flatMap(({ id, phrases = [] }) => phrases.map((phrase) => [phrase, id])),
);

/** The id of each term, by its name in lower case and without an abbreviation. */
export const names: Record<string, string> = Object.fromEntries(
  terms.map(({ id, name }) => [name.replace(/ \(.*/, '').toLowerCase(), id]),
);
