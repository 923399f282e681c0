import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { Size } from './geometry';

const USUAL_ROOM: Size = { width: 900, height: 420 };
/** Taller than any panel. A box that can grow to this stands in running text. */
const PROBE = 4000;
/** Sizes are rounded down to this, so that resizing a window seldom lays the network out again. */
const STEP = 10;

/** The pixels that the referenced box may fill. The height is Infinity where the page grows to fit it. */
export function useRoom(): [RefObject<HTMLDivElement | null>, Size] {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(USUAL_ROOM);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box?.parentElement) return;
    const measure = (): void => {
      box.style.height = `${PROBE}px`;
      const [width, allowed] = [box.offsetWidth, box.offsetHeight].map((size) => Math.floor(size / STEP) * STEP);
      box.style.height = '';
      const height = allowed < PROBE ? allowed : Number.POSITIVE_INFINITY;
      if (width === 0 || height === 0) return;
      setRoom((last) => (last.width === width && last.height === height ? last : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box.parentElement);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, room];
}
