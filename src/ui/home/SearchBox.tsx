import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useState } from 'react';
import { glossaryLink } from '#glossary/term';
import type { Found } from '#search/entry';
import type { Results } from '#search/search';
import { announce, messageOf } from '../state/notices';
import { navigate } from '../state/route';
import { scrollUntilSettled } from '../state/until-settled';
import './search.css';

type Finder = (query: string) => Results;

const loadFinder = async (): Promise<Finder> => (await import('#search/search')).search;

const GLOSSARY: Found = {
  kind: 'Glossary',
  name: 'Browse the glossary',
  hint: 'It lists each term with its other names',
  link: glossaryLink(),
};

function complain(error: unknown): void {
  announce({ topic: 'search', warning: true, text: `The search could not be loaded. ${messageOf(error)}` });
}

/** Brings a result's measure or control into view on the page that is about to open, and marks it for a moment. */
function pointAt({ spot }: Found): void {
  if (!spot) return;
  let marked: Element | undefined;
  scrollUntilSettled(() => {
    const element = document.querySelector(spot);
    if (!element) return;
    const { top, bottom } = element.getBoundingClientRect();
    if (top < 0 || bottom > innerHeight) element.scrollIntoView({ block: 'center' });
    const wash = { background: 'var(--accent-wash)', boxShadow: '0 0 0 0.3rem var(--accent-wash)' };
    if (element !== marked) element.animate([wash, { ...wash, offset: 0.7 }], 3500);
    marked = element;
  });
}

export function SearchBox(): ReactElement {
  const [find, setFind] = useState<Finder>();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const [focused, setFocused] = useState(false);
  const list = useId();
  const results = useMemo(() => (query.trim() === '' ? undefined : find?.(query)), [find, query]);
  const unmatched = results?.matched === false;
  const found = results ? [...results.found, ...(unmatched ? [GLOSSARY] : [])] : [];
  const open = focused && found.length > 0;

  useEffect(() => {
    if (active > 0) document.getElementById(`${list}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [list, active]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') type('');
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || !open) return;
    event.preventDefault();
    setActive((active + by + found.length) % found.length);
  }
  function type(text: string): void {
    setQuery(text);
    setActive(0);
  }
  async function openActive(): Promise<void> {
    // Enter may come before the search has loaded. It then opens only a true match.
    const early = find ? undefined : (await loadFinder())(query);
    const chosen = early?.matched ? early.found[0] : found[active];
    if (!chosen) return;
    navigate(chosen.link);
    pointAt(chosen);
  }

  return (
    <search className="search">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          openActive().catch(complain);
        }}
      >
        <Search />
        <input
          type="search"
          role="combobox"
          aria-label="Search the models, papers and glossary"
          aria-autocomplete="list"
          aria-expanded={open}
          aria-controls={list}
          aria-activedescendant={open ? `${list}-${active}` : undefined}
          placeholder="M/M/2/5, Erlang C, Makimoto eq 7…"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="go"
          maxLength={100}
          value={query}
          onFocus={() => {
            setFocused(true);
            loadFinder().then((finder) => setFind(() => finder), complain);
          }}
          onBlur={() => setFocused(false)}
          onKeyDown={onKeyDown}
          onChange={(event) => type(event.target.value)}
        />
      </form>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the field keeps the focus, or the list would close before a click lands */}
      <div className="search-results" hidden={!open} onMouseDown={(event) => event.preventDefault()}>
        <p role="status" className="hint">
          {unmatched && `Nothing matched these words.${found.length > 1 ? ' These are nearest:' : ''}`}
        </p>
        <div id={list} role="listbox" aria-label="Matches">
          {found.map((result, i) => (
            <a
              key={`${result.name} ${result.link}`}
              id={`${list}-${i}`}
              role="option"
              aria-selected={i === active}
              tabIndex={-1}
              href={result.link}
              onClick={() => pointAt(result)}
            >
              <span>{result.name}</span> <small className="kind">{result.kind}</small> <small>{result.hint}</small>
            </a>
          ))}
        </div>
      </div>
    </search>
  );
}
