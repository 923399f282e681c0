import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Lends a place off the screen where the light theme holds, whatever the page's, with `content` drawn in it. */
export function offScreen<T>(content: ReactNode, read: (place: HTMLElement) => T): T {
  const place = document.body.appendChild(document.createElement('div'));
  place.dataset.theme = 'light';
  place.style.cssText = 'position: fixed; right: 200%; width: 60rem; color: var(--ink)';
  const root = createRoot(place);
  try {
    flushSync(() => root.render(content));
    return read(place);
  } finally {
    root.unmount();
    place.remove();
  }
}
