import { type KeyboardEvent, memo, type ReactElement, useEffect, useRef } from 'react';
import type { Model } from '../../framework';
import { tabsOf } from '../../scenario/scenario';
import { openFigure } from '../state/scenario';

export const STAGE_ID = 'stage';

export const FigureTabs = memo(function FigureTabs({ model, figure }: { model: Model; figure: string }): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const tabs = Object.entries(tabsOf(model));
  const index = tabs.findIndex(([id]) => id === figure);

  // On a phone the tabs scroll sideways.
  useEffect(() => {
    const tab = list.current?.children[index] as HTMLElement | undefined;
    if (tab) list.current?.scrollTo({ left: tab.offsetLeft - 60 });
  }, [index]);

  function move(event: KeyboardEvent): void {
    const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (to + tabs.length) % tabs.length;
    (event.currentTarget.children[next] as HTMLElement).focus();
    openFigure(tabs[next][0]);
  }

  return (
    <div className="tabs" role="tablist" aria-label="Figures" ref={list} onKeyDown={move}>
      {tabs.map(([id, label]) => (
        <button
          key={id}
          type="button"
          role="tab"
          className={id in model.figures ? undefined : 'common'}
          data-figure={id}
          aria-selected={id === figure}
          aria-controls={STAGE_ID}
          tabIndex={id === figure ? 0 : -1}
          onClick={() => openFigure(id)}
        >
          {label}
        </button>
      ))}
    </div>
  );
});
