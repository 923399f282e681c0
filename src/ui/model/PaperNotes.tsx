import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Card, Model } from '#framework';
import { paperLink } from '#papers/contents';
import { paperOf } from '#papers/registry';
import { counted } from '#text/with-commas';
import { Prose } from '../text/Prose';

/** Leads from one of a paper's figures to its place on the paper's page. */
export function PlaceInPaper({ card, figure }: { card: Card; figure: string }): ReactElement | null {
  const paper = paperOf(card.id);
  if (!paper || !card.paperFigures?.includes(figure)) return null;
  return (
    <a className="place-in-paper" href={paperLink(paper.id, figure)}>
      See it on the paper’s page
    </a>
  );
}

/** The citation of the model's paper, and its corrections. */
export function PaperNotes({ model: { card, text } }: { model: Model }): ReactElement | null {
  const paper = paperOf(card.id);
  if (!paper) return null;
  return (
    <section className="prose paper-notes">
      <h2>The paper</h2>
      <p>
        {paper.authors}, <cite>{paper.title}</cite>. {paper.details.replace(/\.?$/, '.')}
      </p>
      <p>
        <a className="button" href={paperLink(paper.id)}>
          <BookOpen /> Read the paper’s page
        </a>
      </p>
      {text.corrections.length > 0 && (
        <details>
          <summary>{counted(text.corrections.length, 'correction')} to the paper</summary>
          {text.corrections.map(({ id, title, text: explanation }) => (
            <p key={id} className="correction">
              <strong>
                <Prose text={title.replace(/\.?$/, '.')} />
              </strong>{' '}
              <Prose text={explanation} />{' '}
              <a className="place-in-paper" href={paperLink(paper.id, `erratum-${id}`)}>
                See it on the paper’s page
              </a>
            </p>
          ))}
        </details>
      )}
    </section>
  );
}
