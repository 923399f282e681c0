import type { ReactElement, ReactNode } from 'react';
import { useBusy, useUnfinished } from '../state/busy';

export function Main({ children }: { children: ReactNode }): ReactElement {
  const busy = useUnfinished((count) => count > 0);
  return <main aria-busy={busy}>{children}</main>;
}

/** The placeholder for a part whose script is still loading. */
export function Loading(): ReactElement {
  useBusy(true);
  return <p className="loading">Loading…</p>;
}
