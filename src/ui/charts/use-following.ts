import { useMemo, useRef } from 'react';
import { type Following, follow } from './follow';
import { type Plot, withRanges } from './geometry/ranges';

/** The newest panel with its ranges, and how it is to be shown. */
export function useFollowing(given: Plot, draft: boolean, inSpace = false): Following & { newest: Plot } {
  const last = useRef<Following>(undefined);
  const newest = useMemo(() => withRanges(given), [given]);
  return useMemo(() => {
    last.current = follow(last.current, newest, draft, inSpace);
    return { ...last.current, newest };
  }, [newest, draft, inSpace]);
}
