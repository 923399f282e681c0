import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactElement, useEffect, useRef } from 'react';
import type { Model } from '#framework';
import { tabsOf } from '#scenario/scenario';
import { openFigure } from '../state/scenario';
import { tabGroups, tabOrder } from './tab-groups';
import './tabs.css';

export const STAGE_ID = 'stage';

/** Tells the stylesheet on which sides there are more tabs. */
function markEnds(list: HTMLElement): void {
  list.toggleAttribute('data-before', list.scrollLeft > 1);
  list.toggleAttribute('data-after', list.scrollLeft + list.clientWidth < list.scrollWidth - 1);
}

/** If the tabs overflow, they are first shortened to "Fig. 3". If they still do, the row scrolls to the open tab. */
function fit(list: HTMLElement): void {
  list.removeAttribute('data-short');
  list.toggleAttribute('data-short', list.scrollWidth > list.clientWidth);
  const tab = list.querySelector<HTMLElement>('[aria-selected=true]');
  if (tab) list.scrollLeft = tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2;
  markEnds(list);
}

function Tab({ id, label, open }: { id: string; label: string; open: boolean }): ReactElement {
  const [name, ...words] = label.split(' · ');
  return (
    <button
      type="button"
      role="tab"
      data-figure={id}
      title={words.length > 0 ? label : undefined}
      aria-label={label}
      aria-selected={open}
      aria-controls={STAGE_ID}
      tabIndex={open ? 0 : -1}
      onClick={() => openFigure(id)}
    >
      {name}
      {words.length > 0 && <span className="words"> · {words.join(' · ')}</span>}
    </button>
  );
}

export const FigureTabs = memo(function FigureTabs({ model, figure }: { model: Model; figure: string }): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const labels = tabsOf(model);

  // biome-ignore lint/correctness/useExhaustiveDependencies: another tab has to be brought into view
  useEffect(() => {
    const refit = (): void => void (list.current && fit(list.current));
    const observer = new ResizeObserver(refit);
    observer.observe(list.current as HTMLElement);
    document.fonts.ready.then(refit);
    return () => observer.disconnect();
  }, [figure]);

  function move(event: KeyboardEvent): void {
    const order = tabOrder(model);
    const index = order.indexOf(figure);
    const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (to + order.length) % order.length;
    event.currentTarget.querySelectorAll('button')[next].focus();
    openFigure(order[next]);
  }

  const scroll = (by: number) => (): void =>
    list.current?.scrollBy({ left: 0.6 * by * list.current.clientWidth, behavior: 'smooth' });
  return (
    <div className="tab-row">
      <div
        className="tabs"
        role="tablist"
        aria-label="Figures"
        ref={list}
        onKeyDown={move}
        onScroll={(event) => markEnds(event.currentTarget)}
      >
        {tabGroups(model).map(({ kind, ids }) => (
          <div key={kind} className={`tab-group ${kind}`}>
            {ids.map((id) => (
              <Tab key={id} id={id} label={labels[id]} open={id === figure} />
            ))}
          </div>
        ))}
      </div>
      <button type="button" className="more before" tabIndex={-1} aria-label="Earlier tabs" onClick={scroll(-1)}>
        <ChevronLeft />
      </button>
      <button type="button" className="more after" tabIndex={-1} aria-label="Later tabs" onClick={scroll(1)}>
        <ChevronRight />
      </button>
    </div>
  );
});
