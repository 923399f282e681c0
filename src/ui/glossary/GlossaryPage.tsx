import { memo, type ReactElement, useLayoutEffect, useState } from 'react';
import { filterTerms } from '#glossary/filter';
import { glossaryLink, type Term } from '#glossary/term';
import { terms } from '#glossary/terms';
import { splitLink } from '#scenario/link/address';
import { Scroller } from '../shell/Scroller';
import { useRoute, useTitle } from '../state/route';
import { scrollUntilSettled } from '../state/until-settled';
import { Formula, Prose } from '../text/Prose';
import { Notation } from './Notation';
import './glossary.css';

const initialOf = ({ name }: Term): string => name[0].toUpperCase();
const firstOfEachLetter = terms.filter((term, i) => i === 0 || initialOf(term) !== initialOf(terms[i - 1]));

const Entry = memo(function Entry(props: { term: Term; sought: boolean; hidden: boolean }): ReactElement {
  const { id, name, symbol, definition, formula, also, elsewhere, live } = props.term;
  return (
    <div data-term={id} aria-current={props.sought || undefined} hidden={props.hidden} tabIndex={-1}>
      <dt>
        <a href={glossaryLink(id)}>{name}</a> {symbol && <Formula tex={symbol} />}
      </dt>
      <dd>
        <p>
          <Prose text={definition} about={id} />
        </p>
        {formula && (
          <Scroller label={`Formula: ${name}`}>
            <Formula tex={formula} display />
          </Scroller>
        )}
        <p className="aside">
          {also && `Also called: ${also.join('; ')}. `}
          {elsewhere && <Prose text={`${elsewhere} `} about={id} />}
          <a href={live} aria-label={`See it live: ${name}`}>
            See it live
          </a>
        </p>
      </dd>
    </div>
  );
});

export default function GlossaryPage(): ReactElement {
  useTitle('Glossary');
  const route = useRoute();
  const at = new URLSearchParams(splitLink(route.hash).query).get('at');
  // Following a link clears the filter, which might hide the term.
  const [typed, setTyped] = useState({ route, text: '' });
  const filter = typed.route === route ? typed.text : '';
  const shown = filterTerms(filter);
  const filtering = filter.trim() !== '';

  // biome-ignore lint/correctness/useExhaustiveDependencies: each visit goes to the term, even the same one again
  useLayoutEffect(() => {
    const entry = document.querySelector<HTMLElement>('.glossary [aria-current]');
    entry?.focus({ preventScroll: true });
    if (entry) scrollUntilSettled(() => entry.scrollIntoView());
  }, [route]);

  return (
    <div className="page glossary">
      <h1>Glossary</h1>
      <p className="lede">
        The terms and symbols of a first course in queueing, as Queuescope uses them. A paper’s page and its model keep
        that paper’s own symbols.
      </p>
      {at !== null && !terms.some(({ id }) => id === at) && (
        <p className="callout" role="alert">
          The link names “{at.slice(0, 40)}”, which matches no entry. Try the filter below.
        </p>
      )}
      <search>
        <input
          type="search"
          aria-label="Filter the terms"
          placeholder="Filter the terms"
          maxLength={100}
          value={filter}
          onChange={({ target }) => {
            setTyped({ route, text: target.value });
            scrollTo(0, 0);
          }}
        />
        <nav aria-label="Terms by letter">
          {firstOfEachLetter.map((term) => (
            <a key={term.id} href={glossaryLink(term.id)}>
              {initialOf(term)}
            </a>
          ))}
        </nav>
      </search>
      <div hidden={filtering}>
        <Notation />
      </div>
      <section>
        <h2>Terms</h2>
        <p role="status" className="hint">
          {filtering &&
            (shown.length > 0 ? `${shown.length} of ${terms.length} terms match.` : 'No term matches these words.')}
        </p>
        <dl className="terms">
          {terms.map((term) => (
            <Entry key={term.id} term={term} sought={term.id === at} hidden={!shown.includes(term)} />
          ))}
        </dl>
      </section>
    </div>
  );
}
