import type { ReactElement } from 'react';
import { reload } from '../state/reload';

export function ReloadButton(): ReactElement {
  return (
    <button type="button" className="link" onClick={reload}>
      Reload
    </button>
  );
}

/** The message shown in place of a part that failed. */
export function Failure({ children }: { children: string }): ReactElement {
  return (
    <p className="callout" role="alert">
      {children} <ReloadButton />
    </p>
  );
}
