import { type ComponentProps, useCallback, useRef, useState } from 'react';
import type { Pixel } from '../geometry/frame';
import { FIRST_VIEW, turned, type View } from './camera';

/** A press that moves further than this many pixels turns the surface. One that does not is a click. */
const MAX_TRAVEL = 4;
const RADIANS_A_PIXEL = 0.006;

interface Turning {
  view: View;
  setView(view: View): void;
  box: ComponentProps<'div'>;
}

/** A drag turns the surface, and a pinch, which arrives as a wheel with Ctrl, zooms it. */
export function useTurning(onClick: (pointer: Pixel) => void): Turning {
  const [view, setView] = useState(FIRST_VIEW);
  const press = useRef<Pixel & { view: View; turning?: boolean }>(undefined);
  // React's own wheel listener is passive, and could not keep the page from zooming too.
  const ref = useCallback((element: HTMLDivElement) => {
    const pinch = (event: WheelEvent): void => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      setView((before) => turned(before, 0, 0, Math.exp(-0.1 * Math.tanh(event.deltaY / 15))));
    };
    element.addEventListener('wheel', pinch, { passive: false });
    return () => element.removeEventListener('wheel', pinch);
  }, []);
  return {
    view,
    setView,
    box: {
      ref,
      onPointerDown({ clientX, clientY, button, target }) {
        const onSurface = button === 0 && !(target instanceof HTMLButtonElement);
        press.current = onSurface ? { x: clientX, y: clientY, view } : undefined;
      },
      onPointerMove({ clientX, clientY, buttons, currentTarget, pointerId }) {
        if (buttons === 0) press.current = undefined;
        if (!press.current) return;
        const [across, down] = [clientX - press.current.x, clientY - press.current.y];
        if (!press.current.turning && Math.hypot(across, down) <= MAX_TRAVEL) return;
        press.current.turning = true;
        currentTarget.setPointerCapture(pointerId);
        setView(turned(press.current.view, RADIANS_A_PIXEL * across, RADIANS_A_PIXEL * down));
      },
      onPointerUp({ clientX, clientY, currentTarget }) {
        const { left, top } = currentTarget.getBoundingClientRect();
        if (press.current && !press.current.turning) onClick({ x: clientX - left, y: clientY - top });
        press.current = undefined;
      },
    },
  };
}
