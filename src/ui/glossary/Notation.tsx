import { memo, type ReactElement } from 'react';
import { notation } from '#glossary/notation';
import { Formula, Prose } from '../text/Prose';
import { TermLink } from './TermLink';

export const Notation = memo(function Notation(): ReactElement {
  return (
    <section className="glossary-notation">
      <h2>Notation</h2>
      <div>
        {notation.map(({ title, source, others = [], rows }) => (
          <table key={title}>
            <caption>
              {title}
              {source && (
                <small>
                  <Prose text={source} />
                </small>
              )}
            </caption>
            <thead>
              <tr>
                {['Symbol', 'Meaning', ...others].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([symbol, meaning, term, ...theirs]) => (
                <tr key={symbol}>
                  <td>
                    <Formula tex={symbol} />
                  </td>
                  <th scope="row">
                    <TermLink id={term} text={meaning} />
                  </th>
                  {others.map((book, i) => (
                    <td key={book}>{theirs[i] && <Formula tex={theirs[i]} />}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </section>
  );
});
