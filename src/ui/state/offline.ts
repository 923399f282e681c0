import { useUnfinished } from './busy';
import { FRAMED } from './history';
import { announce } from './notices';

/** Caching starts once the page has been idle this long, so that its downloads do not delay the page's own. */
const REST_MS = 1500;
/** A simulation may keep the page busy for minutes. */
const MAX_WAIT_MS = 15_000;

function complain(): void {
  announce({
    topic: 'offline',
    text: 'This browser could not save a copy for offline use. Everything works while you are online.',
  });
}

function atRest(): Promise<void> {
  return new Promise((resolve) => {
    let timer = setTimeout(resolve, REST_MS);
    const stopWatching = useUnfinished.subscribe((count) => {
      clearTimeout(timer);
      if (count === 0) timer = setTimeout(resolve, REST_MS);
    });
    setTimeout(() => resolve(stopWatching()), MAX_WAIT_MS);
  });
}

/**
 * Has the service worker keep the whole app. A new release waits until every tab of the old one is closed, so an open
 * tab can always load the rest of its own scripts.
 */
export async function keepForOffline(): Promise<void> {
  // A course page does not work offline, so its readers are spared the download.
  if (FRAMED) return;
  await atRest();
  try {
    const { installing, active } = (await navigator.serviceWorker?.register('sw.js')) ?? {};
    installing?.addEventListener('statechange', () => !active && installing.state === 'redundant' && complain());
  } catch {
    complain();
  }
}
