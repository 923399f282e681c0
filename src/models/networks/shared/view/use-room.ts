import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { Size } from './geometry';

const USUAL_ROOM: Size = { width: 900, height: 420 };
/** A height greater than any panel's. If the box can grow to it, the page sets no limit. */
const PROBE = 4000;
/** Sizes are rounded down to this, so that resizing a window seldom lays the network out again. */
const STEP = 4;
const MIN_WIDTH = 320;

/** The factor by which text is enlarged, as in the presenter view. It leaves the box at least MIN_WIDTH wide. */
function magnification(width: number): number {
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  return Math.max(Math.min(rem / 16, width / MIN_WIDTH), 1);
}

/**
 * The pixels that the referenced box may fill: `byType`, as they would be with type of the usual size. The height is
 * Infinity where the page grows to fit it.
 */
export function useRoom(byType = false): [RefObject<HTMLDivElement | null>, Size] {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(USUAL_ROOM);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box?.parentElement) return;
    const measure = (): void => {
      box.style.height = `${PROBE}px`;
      const sizes = [box.offsetWidth, box.offsetHeight];
      box.style.height = '';
      const zoom = byType ? magnification(sizes[0]) : 1;
      const [width, allowed] = sizes.map((size) => Math.floor(size / zoom / STEP) * STEP);
      const height = sizes[1] < PROBE ? allowed : Number.POSITIVE_INFINITY;
      if (width === 0 || height === 0) return;
      setRoom((last) => (last.width === width && last.height === height ? last : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box.parentElement);
    measure();
    return () => observer.disconnect();
  }, [byType]);
  return [ref, room];
}
