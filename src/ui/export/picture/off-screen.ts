import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Renders `content` off the screen in the light theme, and calls `read` on its container. */
export function offScreen<T>(content: ReactNode, read: (container: HTMLElement) => T): T {
  const container = document.body.appendChild(document.createElement('div'));
  container.dataset.theme = 'light';
  container.style.cssText = 'position: fixed; right: 200%; width: 60rem; color: var(--ink)';
  const root = createRoot(container);
  try {
    flushSync(() => root.render(content));
    return read(container);
  } finally {
    root.unmount();
    container.remove();
  }
}
