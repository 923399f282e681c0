import MiniSearch from 'minisearch';
import { cards } from '#models/registry';
import { paperOf } from '#papers/registry';
import { kendallTopic } from './kendall';
import { type Topic, topics } from './topics';

const MAX_FOUND = 6;
/** Words that nearly every topic could have. */
const IDLE_WORDS = new Set([
  'the',
  'of',
  'and',
  'queue',
  'queues',
  'queueing',
  'queuing',
  'model',
  'formula',
  'theorem',
]);

const all: Topic[] = [
  ...topics,
  ...cards.map(({ id, title, question }) => ({
    name: title,
    hint: question,
    link: `#/${id}`,
    also: [id, paperOf(id)?.surnames].join(', '),
  })),
];

function wordsOf(text: string): string[] {
  const bare = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '');
  return bare.split(/[^\p{L}\p{N}]+/u).filter((word) => word !== '' && !IDLE_WORDS.has(word));
}

const index = new MiniSearch({ fields: ['name', 'also', 'hint'], tokenize: wordsOf });
index.addAll(all.map((topic, id) => ({ ...topic, id })));

/**
 * The matches, best first: a queue in Kendall's notation, then topics with exactly that name, then topics with its
 * words.
 */
export function search(query: string): Topic[] {
  if (/[/|]/.test(query)) {
    const queue = kendallTopic(query);
    // Single letters would match all sorts of things.
    if (queue || wordsOf(query).every((word) => word.length < 3)) return queue ? [queue] : [];
  }
  const compact = (text: string): string => wordsOf(text).join('');
  const wanted = compact(query);
  if (wanted === '') return [];
  const named = all.filter(({ name, also = '' }) =>
    [name, ...also.split(',')].some((other) => compact(other) === wanted),
  );
  const near = index.search(query, {
    combineWith: 'AND',
    boost: { name: 4, also: 3 },
    prefix: true,
    fuzzy: (word) => word.length > 4 && 0.2,
  });
  // "MM1" is M/M/1.
  const squeezed = /^([mdg])([mdg])(\d+|[cs])$/.exec(wanted);
  const queue = squeezed && kendallTopic(squeezed.slice(1).join('/'));
  return [...new Set([...(queue ? [queue] : []), ...named, ...near.map(({ id }) => all[id])])].slice(0, MAX_FOUND);
}
