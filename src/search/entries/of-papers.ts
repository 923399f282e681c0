import type { Model } from '#framework';
import { exampleOf, itemsOf, paperLink } from '#papers/contents';
import type { Paper } from '#papers/paper';
import type { PaperCard } from '#papers/registry';
import type { Entry } from '../entry';
import { plain, textOf } from './text';

/** The anchor of the table that accounts for every numbered item. */
const ACCOUNT = 'index';

function kindOf(label: string): Entry['kind'] {
  return label.startsWith('Eq')
    ? 'Equation'
    : label.startsWith('Table')
      ? 'Table'
      : label.startsWith('Fig')
        ? 'Figure'
        : 'Example';
}

/** The figures that a paper's page shows, each with the id of its model. */
export function figuresOf(paper: Paper): { model: string; figure: string }[] {
  return itemsOf(paper).flatMap(({ block, section }) =>
    'figure' in block
      ? { figure: block.figure, model: block.model ?? paper.examples[exampleOf(paper, section)].model }
      : [],
  );
}

/** A paper, its sections, and every item that its page shows or accounts for. */
export function paperEntries(card: PaperCard, paper: Paper, models: Record<string, Model>): Entry[] {
  const place = { hint: card.surnames, within: `${card.authors} ${card.id} paper` };
  const corrections = card.models.flatMap((id) => models[id].text.corrections);

  const items = itemsOf(paper).map(({ block, anchor, label }): Entry => {
    const link = paperLink(card.id, anchor);
    if ('erratum' in block) {
      const { title = '', text } = corrections.find(({ id }) => id === block.erratum) ?? {};
      return { ...place, kind: 'Erratum', name: plain(title), also: ['erratum'], text: textOf(text), link };
    }
    const shown = figuresOf(paper).find(({ figure }) => 'figure' in block && figure === block.figure);
    const figure = shown && models[shown.model].figures[shown.figure];
    const caption = 'caption' in block ? block.caption : '';
    const title = plain(figure?.title ?? ('name' in block ? block.name : caption.split(/(?<!Fig|Eq)\.(?: |$)/)[0]));
    return {
      ...place,
      kind: label ? kindOf(label) : 'result' in block ? 'Result' : 'Figure',
      name: label ? `${label}: ${title}` : title,
      also: label ? [label, title] : [],
      text: textOf(figure?.notice, caption),
      link,
    };
  });

  return [
    {
      kind: 'Paper',
      name: card.title,
      hint: card.authors,
      link: paperLink(card.id),
      also: [card.surnames, ...card.surnames.split(/, | and /), card.authors, card.id],
      within: 'paper',
      text: textOf(card.question, card.details, paper.summary),
    },
    ...items,
    ...paper.leftOut.map(
      ({ label, why }): Entry => ({
        ...place,
        kind: kindOf(label),
        name: label,
        hint: `${card.surnames}. Not shown: ${plain(why)}`,
        link: paperLink(card.id, ACCOUNT),
      }),
    ),
    ...paper.sections.map(
      ({ id, number, title, blocks }): Entry => ({
        ...place,
        kind: 'Section',
        name: plain(title),
        hint: number ? `${card.surnames}, section ${number}` : card.surnames,
        also: number ? [`section ${number}`] : [],
        text: textOf(...blocks.filter((block) => typeof block === 'string')),
        link: paperLink(card.id, id),
      }),
    ),
  ];
}
