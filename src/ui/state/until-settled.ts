import { useUnfinished } from './busy';

/** The events by which a user takes over the scrolling. */
export const GESTURES = ['wheel', 'touchstart', 'pointerdown', 'keydown'];
const IDLE_FRAMES = 4;
/** A simulation may keep the page busy for minutes. */
const MAX_MS = 8000;

let running: AbortController | undefined;

/** Scrolls at every frame while a page takes shape, until it is final or the user acts. */
export function scrollUntilSettled(scroll: () => void): void {
  running?.abort();
  const run = new AbortController();
  running = run;
  const end = performance.now() + MAX_MS;
  for (const gesture of GESTURES) addEventListener(gesture, () => run.abort(), { signal: run.signal, passive: true });
  function frame(idle: number): void {
    if (idle === IDLE_FRAMES || performance.now() > end) run.abort();
    if (run.signal.aborted) return;
    scroll();
    requestAnimationFrame(() => frame(useUnfinished.getState() > 0 ? 0 : idle + 1));
  }
  requestAnimationFrame(() => frame(0));
}
