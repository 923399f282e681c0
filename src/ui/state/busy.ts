import { useLayoutEffect } from 'react';
import { create } from 'zustand';

/** How many parts of the page are not final yet. */
export const useUnfinished = create(() => 0);

/** Keeps the page marked busy while `busy` is true. */
export function useBusy(busy: boolean): void {
  useLayoutEffect(() => {
    if (!busy) return;
    useUnfinished.setState((count) => count + 1);
    return () => useUnfinished.setState((count) => count - 1);
  }, [busy]);
}
