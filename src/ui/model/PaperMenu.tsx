import { BookOpen, ChevronDown } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import type { Card } from '#framework';
import { paperLink } from '#papers/contents';
import { paperOf } from '#papers/registry';
import { openFigure } from '../state/scenario';

/** The paper's figures, and the way to its page. The button names the open figure, if that is one of them. */
export function PaperMenu({ card, figure }: { card: Card; figure: string }): ReactElement | null {
  const menu = useRef<HTMLDetailsElement>(null);
  const button = useRef<HTMLElement>(null);

  useEffect(() => {
    function closeIfOutside({ target }: Event): void {
      if (menu.current && !menu.current.contains(target as Node)) menu.current.open = false;
    }
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const paper = paperOf(card.id);
  if (!paper || !card.paperFigures) return null;
  const isPapers = card.paperFigures.includes(figure);
  const selected = isPapers || card.beyondPaper?.includes(figure);

  function close(): void {
    menu.current?.removeAttribute('open');
    button.current?.focus();
  }

  function move(event: KeyboardEvent<HTMLDetailsElement>): void {
    if (event.key === 'Escape') close();
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    event.currentTarget.open = true;
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('summary, button, a')];
    stops.at((stops.indexOf(event.target as HTMLElement) + by) % stops.length)?.focus();
  }

  const choice = (id: string): ReactElement => (
    <button
      key={id}
      type="button"
      className="quiet"
      data-figure={id}
      aria-current={id === figure}
      onClick={() => {
        openFigure(id);
        close();
      }}
    >
      {card.figures[id]}
    </button>
  );
  return (
    <details className="paper-menu" ref={menu} onKeyDown={move}>
      <summary ref={button} className={selected ? 'button primary' : 'button'}>
        <span>{selected ? `${isPapers ? 'Paper: ' : ''}${card.figures[figure]}` : 'Paper'}</span>
        <ChevronDown />
      </summary>
      <div>
        {card.paperFigures.map(choice)}
        {card.beyondPaper && <p className="eyebrow">Beyond the paper</p>}
        {card.beyondPaper?.map(choice)}
        <a className="button quiet" href={paperLink(paper.id)}>
          <BookOpen /> Read the paper’s page
        </a>
      </div>
    </details>
  );
}
