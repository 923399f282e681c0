import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactElement, useEffect, useRef } from 'react';
import type { Model } from '#framework';
import { COMPARE, tabsOf } from '#scenario/scenario';
import { openFigure } from '../state/scenario';
import { PaperMenu } from './PaperMenu';
import { tabFor, tabGroups } from './tab-groups';
import './tabs.css';

export const STAGE_ID = 'stage';

/** Tells the stylesheet on which sides there are more tabs. */
function markEnds(list: HTMLElement): void {
  list.toggleAttribute('data-before', list.scrollLeft > 1);
  list.toggleAttribute('data-after', list.scrollLeft + list.clientWidth < list.scrollWidth - 1);
}

/** If the tabs overflow, the row scrolls to the open one. */
function fit(list: HTMLElement): void {
  const tab = list.querySelector<HTMLElement>('[aria-selected=true]');
  if (tab) list.scrollLeft = tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2;
  markEnds(list);
}

export const FigureTabs = memo(function FigureTabs({
  model,
  figure,
  pinned,
}: {
  model: Model;
  figure: string;
  pinned: boolean;
}): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const labels = tabsOf(model);
  const { ours, common } = tabGroups(model, pinned || figure === COMPARE);
  const order = [...ours, ...common];
  // While one of the paper's figures is open, the keyboard enters the row at its first tab.
  const index = Math.max(order.indexOf(tabFor(model, figure)), 0);

  // biome-ignore lint/correctness/useExhaustiveDependencies: another tab has to be brought into view
  useEffect(() => {
    const refit = (): void => void (list.current && fit(list.current));
    const observer = new ResizeObserver(refit);
    observer.observe(list.current as HTMLElement);
    document.fonts.ready.then(refit);
    return () => observer.disconnect();
  }, [figure, pinned]);

  function move(event: KeyboardEvent): void {
    const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (to + order.length) % order.length;
    event.currentTarget.querySelectorAll('button')[next].focus();
    openFigure(order[next]);
  }

  const scroll = (by: number) => (): void =>
    list.current?.scrollBy({ left: 0.6 * by * list.current.clientWidth, behavior: 'smooth' });
  const tab = (id: string): ReactElement => (
    <button
      key={id}
      type="button"
      role="tab"
      data-figure={id}
      aria-selected={id === tabFor(model, figure)}
      aria-controls={STAGE_ID}
      tabIndex={id === order[index] ? 0 : -1}
      onClick={() => openFigure(id)}
    >
      {labels[id]}
    </button>
  );
  return (
    <div className="tab-row">
      <PaperMenu card={model.card} figure={figure} />
      <div className="tab-strip">
        <div
          className="tabs"
          role="tablist"
          aria-label="Figures"
          ref={list}
          onKeyDown={move}
          onScroll={(event) => markEnds(event.currentTarget)}
        >
          <div className="tab-group">{ours.map(tab)}</div>
          <div className="tab-group common">{common.map(tab)}</div>
        </div>
        <button type="button" className="more before" tabIndex={-1} aria-label="Earlier tabs" onClick={scroll(-1)}>
          <ChevronLeft />
        </button>
        <button type="button" className="more after" tabIndex={-1} aria-label="Later tabs" onClick={scroll(1)}>
          <ChevronRight />
        </button>
      </div>
    </div>
  );
});
