import { announce } from './notices';

/** The copy waits this long, so that its downloads do not slow the first chart. */
const HEAD_START_MS = 3000;

function complain(): void {
  announce({
    topic: 'offline',
    text: 'This browser could not save a copy for offline use. Everything works while you are online.',
  });
}

/**
 * Has the service worker keep the whole app. A new release waits until every tab of the old one is closed, so an open
 * tab can always load the rest of its own scripts.
 */
export function keepForOffline(): void {
  setTimeout(async () => {
    try {
      const { installing, active } = (await navigator.serviceWorker?.register('sw.js')) ?? {};
      installing?.addEventListener('statechange', () => !active && installing.state === 'redundant' && complain());
    } catch {
      // A course page that embeds a figure often blocks its storage, and has no use for the news.
      if (window.self === window.top) complain();
    }
  }, HEAD_START_MS);
}
