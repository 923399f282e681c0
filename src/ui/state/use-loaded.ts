import { useEffect, useReducer } from 'react';
import { useBusy } from './busy';

type Arrival<T> = { value: T } | { error: unknown };

const arrivals = new WeakMap<Promise<unknown>, Arrival<unknown>>();

/**
 * What a promise gives, or undefined until then; a failure goes to the nearest Boundary. Pass the same promise each
 * time. React's `use` would do this too, but holds the result back until its fallback has shown for 300 ms.
 */
export function useLoaded<T>(promise: Promise<T>): T | undefined {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const arrival = arrivals.get(promise) as Arrival<T> | undefined;
  useEffect(() => {
    if (arrival) return;
    promise
      .then(
        (value) => arrivals.set(promise, { value }),
        (error) => arrivals.set(promise, { error }),
      )
      .then(redraw);
  }, [promise, arrival]);
  useBusy(!arrival);
  if (arrival && 'error' in arrival) throw arrival.error;
  return arrival?.value;
}
