import { useCallback, useEffect, useState } from 'react';
import { useBusy } from '../state/busy';
import type { Results } from './use-results';

/** The rest of the page does not wait longer than this for a figure that is still being solved. */
const PATIENCE_MS = 1500;

/** Whether the first chart is painted (true also if the figure has no chart), and the callback that reports it. */
export function useFirstPaint({ picture, drawn }: Results, concealed: boolean): [boolean, () => void] {
  const [painted, setPainted] = useState(false);
  const onPainted = useCallback(() => setPainted(true), []);
  const kind = picture?.panels[0]?.kind;
  const plotting = picture ? kind === 'chart' || kind === 'field' : drawn.working;
  if (!painted && (!plotting || concealed)) setPainted(true);
  const solving = !painted && !picture;
  useEffect(() => {
    if (!solving) return;
    const timer = setTimeout(onPainted, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [solving, onPainted]);
  useBusy(!painted);
  return [painted, onPainted];
}
