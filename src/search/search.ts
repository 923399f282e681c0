import { entries } from './entries/entries.built';
import type { Entry, Found } from './entry';
import { type NamedQueue, queueIn } from './kendall';
import { type Ranked, rankerOf } from './rank';

const MAX_FOUND = 7;
const MAX_NEAREST = 4;
/** A result is shown if its score is at least this fraction of the best. */
const NEAR_THE_BEST = 0.4;
/** From this score up, the query is nearly an entry's whole name. */
const NAMED = 1.3;
const LOOSE_SPELLING = 0.35;

export interface Results {
  found: Found[];
  /** False if nothing has all the words. `found` then holds the nearest entries, if any. */
  matched: boolean;
}

const rank = rankerOf(entries);

/** Two results are alike if they open the same place, or share a name. A definition and a paper's items stand apart. */
function areAlike(a: Found, b: Found): boolean {
  const nameOf = ({ name }: Found): string => name.toLowerCase().replace(/^mean | (formula|model)$/g, '');
  const isOnPaper = ({ link }: Found): boolean => link.startsWith('#/paper/');
  if (isOnPaper(a) || isOnPaper(b)) return a.link === b.link && a.name === b.name;
  if (a.link === b.link && (a.spot === b.spot || !b.spot)) return true;
  return nameOf(a) === nameOf(b) && (a.kind === 'Glossary') === (b.kind === 'Glossary');
}

function firstDistinct(found: Found[], count: number): Found[] {
  const kept: Found[] = [];
  for (const next of found) if (kept.length < count && !kept.some((other) => areAlike(other, next))) kept.push(next);
  return kept;
}

/** The best few. If the very best is a term, the page that shows it comes with it. */
function best(ranked: Ranked[]): Found[] {
  const [first, ...rest] = ranked
    .filter(({ score }) => score >= NEAR_THE_BEST * ranked[0].score)
    .map(({ entry }) => entry);
  if (!first?.live) return first ? [first, ...rest] : [];
  return first.live.first ? [first.live, first, ...rest] : [first, first.live, ...rest];
}

const onTab = ({ link }: NamedQueue, figure: string): string => `${link.replace(/&fig=\w+/, '')}&fig=${figure}`;

/** A measure or a figure, shown for this queue. */
function partOf(queue: NamedQueue, { kind, name, spot, part }: Entry): Found[] {
  const [page, query] = queue.link.split('?');
  const values = new URLSearchParams(query);
  if (page !== `#/${part?.model}` || part?.needs?.some((id) => (values.get(id) ?? 'inf') === 'inf')) return [];
  const link = part?.figure ? onTab(queue, part.figure) : queue.link;
  return [{ kind, name: `${queue.name}: ${name}`, hint: queue.hint, link, spot }];
}

function searchQueue(queue: NamedQueue, words: string): Found[] {
  const ranked = rank(words.replace(/^(an? |the )?(queue(s|ing|eing)? ?)?(model|system)?$/, ''));
  const inQueue = ranked.flatMap((match) => partOf(queue, match.entry).map((entry) => ({ ...match, entry })));
  const isClose = inQueue.length > 0 && inQueue[0].score >= NEAR_THE_BEST * ranked[0].score;
  const itself: Found = { kind: 'Queue', ...queue };
  const working: Found = {
    ...itself,
    name: `${queue.name}: Working`,
    hint: 'The solution, step by step',
    link: onTab(queue, 'working'),
  };
  const asksHow = /formula|equation|deriv|working|solution|little/i.test(words);
  return [
    ...(isClose ? firstDistinct(best(inQueue), 3) : []),
    ...(asksHow ? [working, itself] : [itself, working]),
    ...ranked.flatMap(({ entry, score }) => (entry.kind === 'Glossary' && score >= NAMED ? entry : [])).slice(0, 1),
  ];
}

/** The matches, best first. A queue's name in Kendall's notation leads, and any other words say what to show of it. */
export function search(query: string): Results {
  const kendall = queueIn(query);
  if (kendall?.queue)
    return { found: firstDistinct(searchQueue(kendall.queue, kendall.rest), MAX_FOUND), matched: true };
  // Its single letters would match all sorts of things.
  if (kendall) return { found: best(rank(`Kendall ${kendall.rest}`)).slice(0, MAX_NEAREST), matched: false };
  const ranked = rank(query);
  const complete = ranked.filter((match) => match.complete);
  if (complete.length > 0) return { found: firstDistinct(best(complete), MAX_FOUND), matched: true };
  const nearest = ranked.length > 0 ? ranked : rank(query, LOOSE_SPELLING);
  return { found: firstDistinct(best(nearest), MAX_NEAREST), matched: false };
}
