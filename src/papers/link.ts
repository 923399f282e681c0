import { splitLink } from '#scenario/link/address';
import { openLink } from '#scenario/link/link';
import { type Pairs, readQuery, writeQuery } from '#scenario/link/query';
import { writeValues } from '#scenario/link/values';
import { own } from '#scenario/paths';
import type { Scenario } from '#scenario/scenario';
import { quoted } from '#text/shorten';
import { paperLink } from './contents';
import type { LoadedPaper, Opening } from './scenarios';

/** All that a link to a paper's page holds. */
export interface Reading {
  /** The section or item at the top of the window. */
  at?: string;
  presenting: boolean;
  /** Keyed as the paper's `openings` are. */
  scenarios: Record<string, Scenario>;
}

function pairsOf({ model }: Opening, { params, figure, options }: Scenario): Pairs {
  const declared = own(model.figures, figure)?.options ?? {};
  return [...writeValues(model.parameters, params), ...writeValues(declared, options, 'opt')];
}

/** A new kind of distribution, or a list's new length, replaces all the fields under it. */
function isWithin(path: string, changed: Pairs): boolean {
  return changed.some(([other]) => path === other || path.startsWith(`${other}.`));
}

/** The values that the reader has changed, by their paths. */
export function changesOf(opening: Opening, scenario: Scenario): Pairs {
  const before = new Map(pairsOf(opening, opening.scenario));
  const now = pairsOf(opening, scenario);
  const changed = now.filter(([path, value]) => before.get(path) !== value);
  return now.filter(([path]) => isWithin(path, changed));
}

/** Holds only what differs from the page as it opens: `#/paper/makimoto?at=fig3&fig3.lambda=0.7`. */
export function writePaperLink({ card, openings }: LoadedPaper, { at, presenting, scenarios }: Reading): string {
  const pairs: Pairs = Object.entries(openings).flatMap(([key, opening]) =>
    changesOf(opening, scenarios[key]).map(([path, value]): Pairs[number] => [`${key}.${path}`, value]),
  );
  if (presenting) pairs.unshift(['view', 'present']);
  if (at) pairs.unshift(['at', at]);
  return paperLink(card.id) + (pairs.length > 0 ? `?${writeQuery(pairs)}` : '');
}

/** What cannot be used is reported, and the rest is loaded. */
export function openPaperLink({ openings }: LoadedPaper, link: string): { reading: Reading; unused: string[] } {
  const pairs = readQuery(splitLink(link).query);
  const { at, view } = Object.fromEntries(pairs);
  const unused = pairs
    .filter(([name]) => !['at', 'view'].includes(name) && !own(openings, name.split('.')[0]))
    .map(([name]) => `This page has nothing called ${quoted(name)}.`);
  const scenarios = Object.entries(openings).map(([key, opening]): [string, Scenario] => {
    const { model, scenario } = opening;
    const changed = pairs.flatMap(
      ([name, value]): Pairs => (name.startsWith(`${key}.`) ? [[name.slice(key.length + 1), value]] : []),
    );
    if (changed.length === 0) return [key, scenario];
    const kept = pairsOf(opening, scenario).filter(([path]) => !isWithin(path, changed));
    const figure: Pairs = own(model.figures, scenario.figure) ? [['fig', scenario.figure]] : [];
    const opened = openLink(model, `#/${model.card.id}?${writeQuery([...kept, ...changed, ...figure])}`);
    unused.push(...opened.unused);
    const { params, options } = opened.scenario;
    return [key, opened.unused.length > 0 ? scenario : { ...scenario, params, ...(figure.length > 0 && { options }) }];
  });
  return { reading: { at, presenting: view === 'present', scenarios: Object.fromEntries(scenarios) }, unused };
}
