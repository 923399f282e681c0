import { splitLink } from '#scenario/link/address';

// Safari throws after a hundred history calls in a few seconds, which one drag would reach. So the address is written
// when the change rests, and a gesture (a drag, or the typing in one field) makes one entry.

const REST_MS = 250;

let gesture = 0;
let gestureWritten = -1;
let pending: { link: () => string; timer: number } | undefined;

/** A frame shares the history of the page around it, so a framed app must add no entries. */
export const FRAMED = window.self !== window.top;

/**
 * Identifies the scenario in the address. The entries that its edits add to the browser's history share the id, so Back
 * and Forward keep it. A link, a file or a lesson's step opens an entry without one, and gets a new id.
 */
export function scenarioId(): number {
  return history.state ?? setScenarioId(Math.random());
}

export function setScenarioId(id: number): number {
  try {
    history.replaceState(id, '');
  } catch {
    // Back then takes this entry for another scenario, which only shortens its undo history.
  }
  return id;
}

export function writeAddress(link: string, replace: boolean): void {
  // The user may have left this page while the write was waiting.
  if (link === location.hash || splitLink(link).page !== splitLink(location.hash).page) return;
  try {
    history[replace || FRAMED ? 'replaceState' : 'pushState'](history.state, '', link);
  } catch {
    // The next change writes the address again, and sharing does not read it.
  }
}

function takePending(): typeof pending {
  const taken = pending;
  clearTimeout(pending?.timer);
  pending = undefined;
  return taken;
}

/** Writes the pending change to the address. */
export function flush(): void {
  const link = takePending()?.link();
  if (link === undefined || link === location.hash) return;
  writeAddress(link, gesture === gestureWritten);
  gestureWritten = gesture;
}

function startGesture(): void {
  flush();
  gesture++;
}

/** Records a change that may be one of many in a gesture. */
export function recordSoon(link: () => string): void {
  takePending();
  pending = { link, timer: window.setTimeout(flush, REST_MS) };
}

/** A change that is a step of its own, such as opening a tab. */
export function recordNow(link: string): void {
  startGesture();
  writeAddress(link, false);
}

let pressed = false;

function release(): void {
  pressed = false;
  flush();
}

addEventListener(
  'pointerdown',
  () => {
    pressed = true;
    startGesture();
  },
  true,
);
// A press on a slider moves it first and focuses it after, and that is one gesture.
addEventListener('focusin', () => pressed || startGesture());
addEventListener('pointerup', release);
addEventListener('pointercancel', release);
addEventListener('keydown', (event) => (event.ctrlKey || event.metaKey || event.key === 'F5') && flush(), true);
addEventListener('beforeunload', flush);
addEventListener('hashchange', () => {
  takePending();
  gesture++;
});
