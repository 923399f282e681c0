import { memo, type ReactElement } from 'react';
import type { Model } from '#framework';
import { TermLabel } from '../glossary/TermLink';
import { Scroller } from '../shell/Scroller';
import { Formula, Prose } from '../text/Prose';
import { SymbolText } from '../text/SymbolText';
import { PaperNotes } from './PaperNotes';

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

/** The paper, the formulas and the definitions of the parameters and of `measures`. */
export const Reference = memo(function Reference({
  model,
  measures,
}: {
  model: Model;
  measures: string[];
}): ReactElement {
  const { formulas } = model.text;
  const described = Object.values(model.parameters).filter(({ help }) => help);
  return (
    <>
      <PaperNotes model={model} />
      {formulas.length > 0 && (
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
      )}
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
          {measures
            .map((id) => ({ id, ...model.measures[id] }))
            .map(({ id, label, symbol, definition }) => (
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
    </>
  );
});
