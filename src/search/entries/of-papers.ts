import { ACCOUNT, itemsOf, paperLink } from '#papers/contents';
import { correctionOf, type LoadedPaper, titleOf } from '#papers/scenarios';
import type { Entry } from '../entry';
import { plain, textOf } from './text';

function kindOf(label: string): Entry['kind'] {
  return label.startsWith('Eq')
    ? 'Equation'
    : label.startsWith('Table')
      ? 'Table'
      : label.startsWith('Fig')
        ? 'Figure'
        : 'Example';
}

/** A paper, its sections, and every item that its page shows or accounts for. */
export function paperEntries(loaded: LoadedPaper): Entry[] {
  const { card, paper, openings } = loaded;
  const place = { hint: card.surnames, within: `${card.authors} ${card.id} paper` };

  const items = itemsOf(paper).map(({ block, anchor, label }): Entry => {
    const link = paperLink(card.id, anchor);
    const title = plain(titleOf(loaded, block));
    if ('erratum' in block) {
      const text = textOf(correctionOf(loaded, block).text);
      return { ...place, kind: 'Erratum', name: title, also: ['erratum'], text, link };
    }
    const notice = 'figure' in block ? openings[anchor].model.figures[anchor].notice : '';
    return {
      ...place,
      kind: label ? kindOf(label) : 'result' in block ? 'Result' : 'Figure',
      name: label ? `${label}: ${title}` : title,
      also: label ? [label, title] : [],
      text: textOf('caption' in block ? block.caption : notice),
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
        link: paperLink(card.id, ACCOUNT.id),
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
