import { create } from 'zustand';

/** While a working is presented: how many steps it has, and how many are uncovered. */
export const useReveal = create(() => ({ steps: 0, shown: 1 }));

/** Reveals the next step, or hides the last. Returns false if there is none, so that the key can change the figure. */
export function stepWorking(by: number): boolean {
  const { steps, shown } = useReveal.getState();
  const next = Math.min(shown, steps) + by;
  if (steps === 0 || next < 1 || next > steps) return false;
  useReveal.setState({ shown: next });
  return true;
}
