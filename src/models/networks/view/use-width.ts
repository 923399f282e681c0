import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

const USUAL_WIDTH = 900;
/** Widths are rounded down to this, so that resizing a window seldom lays the network out again. */
const STEP = 20;

/** The width in pixels of the SVG that holds the referenced element. */
export function useSceneWidth(): [RefObject<SVGGElement | null>, number] {
  const inside = useRef<SVGGElement>(null);
  const [width, setWidth] = useState(USUAL_WIDTH);
  useLayoutEffect(() => {
    const scene = inside.current?.ownerSVGElement;
    if (!scene) return;
    const measure = (): void => setWidth(Math.floor(scene.clientWidth / STEP) * STEP || USUAL_WIDTH);
    const observer = new ResizeObserver(measure);
    observer.observe(scene);
    measure();
    return () => observer.disconnect();
  }, []);
  return [inside, width];
}
