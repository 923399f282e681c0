import { memo, type ReactElement } from 'react';
import type { Model } from '#framework';
import { paperOf } from '#papers/registry';
import { TermLabel } from '../glossary/TermLink';
import { Scroller } from '../shell/Scroller';
import { Formula, Prose } from '../text/Prose';
import { SymbolText } from '../text/SymbolText';

export const Explanation = memo(function Explanation({ model }: { model: Model }): ReactElement {
  return (
    <div className="prose">
      {model.text.explanation.map((paragraph) => (
        <p key={paragraph}>
          <Prose text={paragraph} />
        </p>
      ))}
    </div>
  );
});

/** The formulas, the definitions, and the paper with its corrections. */
export const Reference = memo(function Reference({ model }: { model: Model }): ReactElement {
  const { formulas, corrections } = model.text;
  const citation = paperOf(model.card.id);
  const described = Object.values(model.parameters).filter(({ help }) => help);
  return (
    <>
      <section>
        <h2>Formulas</h2>
        <dl className="formulas">
          {formulas.map(({ label, tex }) => (
            <div key={label}>
              <dt>
                <Prose text={label} />
              </dt>
              <dd>
                <Scroller label={`Formula: ${label.replaceAll('$', '')}`}>
                  <Formula tex={tex} display />
                </Scroller>
              </dd>
            </div>
          ))}
        </dl>
      </section>
      <section>
        <h2>Definitions</h2>
        <dl className="definitions">
          {described.map(({ label, symbol, help }) => (
            <div key={label}>
              <dt>
                <TermLabel label={label} /> <SymbolText symbol={symbol} />
              </dt>
              <dd>{help}</dd>
            </div>
          ))}
          {Object.entries(model.measures).map(([id, { label, symbol, definition }]) => (
            <div key={id}>
              <dt>
                <TermLabel label={label} /> <SymbolText symbol={symbol} />
              </dt>
              <dd>
                <Prose text={definition} />
              </dd>
            </div>
          ))}
        </dl>
      </section>
      {citation && (
        <section className="prose">
          <h2>The paper</h2>
          <p>
            {citation.authors}, <cite>{citation.title}</cite>.
            {citation.details && ` ${citation.details.replace(/\.?$/, '.')}`}
          </p>
          {corrections.length > 0 && <h3>Corrections</h3>}
          {corrections.map(({ title, text }) => (
            <p key={title} className="correction">
              <strong>
                <Prose text={title.replace(/\.?$/, '.')} />
              </strong>{' '}
              <Prose text={text} />
            </p>
          ))}
        </section>
      )}
    </>
  );
});
