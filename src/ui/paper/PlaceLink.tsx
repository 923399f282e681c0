import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import { paperLink } from '#papers/contents';
import { goTo } from './place';
import { usePaper } from './store';

/** A link to a place on this page, which leaves the sliders as they are. */
export function PlaceLink({ to, ...link }: { to: string } & ComponentProps<'a'>): ReactElement {
  const { card, commit } = usePaper();
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    commit({ at: to });
    goTo(to);
    document.getElementById(to)?.focus({ preventScroll: true });
  }
  return <a {...link} href={paperLink(card.id, to)} onClick={follow} />;
}

/** The attributes of an element that a link can name. */
export function place(anchor: string): { id: string; tabIndex: number; 'data-place': '' } {
  return { id: anchor, tabIndex: -1, 'data-place': '' };
}
