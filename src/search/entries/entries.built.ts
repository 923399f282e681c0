import { glossaryLink, type Term } from '#glossary/term';
import { terms } from '#glossary/terms';
import { builtInLessons } from '#lessons/built-in';
import { type Lesson, lessonLink } from '#lessons/lesson';
import { unfilled } from '#lessons/note';
import { cards } from '#models/registry';
import { papers } from '#papers/registry';
import { loadPaper } from '#papers/scenarios';
import { requireModel } from '#scenario/answer';
import { splitLink } from '#scenario/link/address';
import type { Entry } from '../entry';
import { topics } from '../topics';
import { modelEntries } from './of-models';
import { paperEntries } from './of-papers';
import { plain, textOf } from './text';

const models = Object.fromEntries(
  await Promise.all(cards.map(async ({ id }) => [id, await requireModel(id)] as const)),
);
const loaded = await Promise.all(papers.map(loadPaper));
const onPaperPages = loaded.flatMap(({ openings }) => Object.values(openings).map(({ scenario }) => scenario));

function termEntry(term: Term): Entry {
  const { id, name, symbol, definition, also = [], keywords = [], phrases = [], elsewhere, live, liveFirst } = term;
  return {
    kind: 'Glossary',
    name,
    hint: plain(definition.split(/(?<=\.) /)[0]),
    link: glossaryLink(id),
    also: [
      ...name.split(/ \(|\)/),
      ...also,
      ...keywords,
      ...phrases,
      ...(symbol?.match(/^\\?[a-z]+(_\w)?$/i) ? [symbol.replace('_', '')] : []),
    ],
    text: textOf(definition, elsewhere),
    live: { kind: 'Live', name, hint: models[splitLink(live).page].card.title, link: live, first: liveFirst },
  };
}

function lessonEntries([id, { title, steps }]: [string, Lesson]): Entry[] {
  const within = `lesson ${id} ${steps.map(({ scenario }) => scenario.model).join(' ')}`;
  return [
    {
      kind: 'Lesson',
      name: title,
      hint: `${steps.length} steps`,
      link: lessonLink(id),
      also: [`lesson ${id}`],
      within,
    },
    ...steps.map(
      (step, i): Entry => ({
        kind: 'Lesson',
        name: unfilled(step.title),
        hint: `${title}, step ${i + 1}`,
        link: lessonLink(id, i + 1),
        within: `lesson ${id}`,
        text: textOf(unfilled(step.note)),
      }),
    ),
  ];
}

/** All that the search can find, but for the queues of Kendall's notation. */
export const entries: Entry[] = [
  ...topics,
  ...terms.map(termEntry),
  ...Object.entries(models).flatMap(([id, model]) =>
    modelEntries(
      model,
      onPaperPages.flatMap((shown) => (shown.model === id ? shown.figure : [])),
    ),
  ),
  ...loaded.flatMap(paperEntries),
  ...Object.entries(builtInLessons).flatMap(lessonEntries),
];
