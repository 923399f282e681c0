import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import type { Topic } from '#search/topics';
import { announce, messageOf } from '../state/notices';
import { navigate } from '../state/route';
import './search.css';

type Finder = (query: string) => Topic[];

const loadFinder = async (): Promise<Finder> => (await import('#search/search')).search;

function complain(error: unknown): void {
  announce({ topic: 'search', warning: true, text: `The search could not be loaded. ${messageOf(error)}` });
}

export function SearchBox(): ReactElement {
  const [find, setFind] = useState<Finder>();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const [focused, setFocused] = useState(false);
  const list = useId();
  const found = find?.(query) ?? [];
  const open = focused && found.length > 0;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setQuery('');
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || !open) return;
    event.preventDefault();
    setActive((active + by + found.length) % found.length);
  }
  async function openBest(): Promise<void> {
    const best = (await loadFinder())(query)[active];
    if (best) navigate(best.link);
  }

  return (
    <search className="search">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          openBest().catch(complain);
        }}
      >
        <Search />
        <input
          type="search"
          role="combobox"
          aria-label="Search for a model"
          aria-autocomplete="list"
          aria-expanded={open}
          aria-controls={list}
          aria-activedescendant={open ? `${list}-${active}` : undefined}
          placeholder="M/M/2/5, Erlang C, SRPT, Jackson…"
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
          onChange={(event) => {
            setQuery(event.target.value);
            setActive(0);
          }}
        />
      </form>
      <div id={list} role="listbox" aria-label="Matches" hidden={!open}>
        {found.map(({ name, hint, link }, i) => (
          // The field keeps the focus, or the list would close before the click lands.
          <a
            key={name}
            id={`${list}-${i}`}
            role="option"
            aria-selected={i === active}
            tabIndex={-1}
            href={link}
            onMouseDown={(event) => event.preventDefault()}
          >
            {name} <small>{hint}</small>
          </a>
        ))}
      </div>
      <p role="status" className="hint">
        {find && query.trim() !== '' && found.length === 0 && (
          <>
            No model has that. If its times are exponential, you can <a href="#/markov-chain">write it as a chain</a>.
          </>
        )}
      </p>
    </search>
  );
}
