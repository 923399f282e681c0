import { useEffect, useEffectEvent } from 'react';

/** A presenter's remote sends PageUp and PageDown. They work even on a focused slider, which keeps the arrow keys. */
const STEPS: Record<string, number> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};

/** Where full screen is refused or missing, as on an iPhone, the presenter view still fills the window. */
export function askForFullScreen(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
}

/** The presenter view's keys. Full screen ends with that view. */
export function usePresenterKeys(step: (by: number) => void, leave: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (document.querySelector('dialog[open]') || event.altKey || event.ctrlKey || event.metaKey) return;
    const inField = (event.target as Element).matches('input:not([type=checkbox]), select, textarea, .plot, .plot *');
    if (event.key === 'Escape' && !inField) leave();
    if (!STEPS[event.key] || (inField && event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    step(STEPS[event.key]);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener, true);
    return () => {
      removeEventListener('keydown', listener, true);
      // A lesson's next step may be another model's page, which is presented too.
      if (document.fullscreenElement && !location.hash.includes('view=present'))
        document.exitFullscreen().catch(() => {});
    };
  }, []);
}
