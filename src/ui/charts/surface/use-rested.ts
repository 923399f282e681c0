import { useEffect, useState } from 'react';

const REST_MS = 140;

/** What a hand holds while it may yet move on. */
const HELD = ':is(input[type=range], .keyed-plot):active';

/** The value, once it has stayed the same for a moment with no hand on the controls. The first comes at once. */
export function useRested<T>(value: T, moving: boolean): T | undefined {
  const [rested, setRested] = useState<T>();
  const first = rested === undefined;
  useEffect(() => {
    if (moving) return;
    const timer = setInterval(
      () => {
        if (document.querySelector(HELD)) return;
        clearInterval(timer);
        setRested(value);
      },
      first ? 0 : REST_MS,
    );
    return () => clearInterval(timer);
  }, [value, moving, first]);
  return rested;
}
