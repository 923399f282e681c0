import type { PlotDatum, PlotMouseEvent } from 'plotly.js';
import { type ComponentProps, useRef } from 'react';
import type { Interaction } from '../plot-props';

/** A press that moves further than this is a drag, and not a click. */
const MAX_CLICK_PIXELS = 4;

interface Gestures {
  /** For the element around the chart. */
  handlers: ComponentProps<'div'>;
  /** For Plotly's reports of the point under the pointer. */
  onPoint(event?: PlotMouseEvent): void;
}

/** Plotly turns a surface. This adds picking a point and dragging the operating point, and lets the page scroll. */
export function useGestures({ track, onPick }: Interaction): Gestures {
  const hovered = useRef<PlotDatum>(undefined);
  const press = useRef({ x: 0, y: 0, dragsPoint: false, moved: false });
  return {
    onPoint(event) {
      const point = event?.points[0];
      hovered.current = point;
      if (point && press.current.dragsPoint && press.current.moved) track?.moveTo(Number(point.x), Number(point.y));
    },
    handlers: {
      onPointerDown({ clientX: x, clientY: y, button, target, currentTarget, pointerId }) {
        // The operating point's annotation is the only SVG that takes pointer events.
        press.current = { x, y, dragsPoint: button === 0 && target instanceof SVGElement, moved: false };
        if (press.current.dragsPoint) currentTarget.setPointerCapture(pointerId);
        // Plotly records a turn only if the button is released over its canvas.
        else if (target instanceof HTMLCanvasElement) target.setPointerCapture(pointerId);
      },
      onPointerMove({ clientX, clientY, currentTarget }) {
        press.current.moved ||= Math.hypot(clientX - press.current.x, clientY - press.current.y) > MAX_CLICK_PIXELS;
        if (!press.current.dragsPoint) return;
        // Plotly finds the point under a pointer only while no button is down.
        currentTarget.querySelector('canvas')?.dispatchEvent(new MouseEvent('mousemove', { clientX, clientY }));
      },
      onLostPointerCapture({ pointerType, target }) {
        press.current.dragsPoint = false;
        // Plotly records a turn by touch only when it gets a mouseup.
        if (pointerType === 'touch' && press.current.moved) target.dispatchEvent(new MouseEvent('mouseup'));
      },
      // Plotly's click event fires at the press, so it would also fire at the start of every turn.
      onClick({ target }) {
        if (press.current.moved || !(target instanceof HTMLCanvasElement)) return;
        // Plotly reports the point under a tap in its next frame.
        requestAnimationFrame(
          () => hovered.current && onPick?.(0, Number(hovered.current.x), Number(hovered.current.y)),
        );
      },
      // Plotly would take every wheel and swipe from the page. It gets only a pinch on a touchpad, and a sideways swipe.
      onWheelCapture: (event) => event.ctrlKey || event.stopPropagation(),
      onTouchMoveCapture(event) {
        const { clientX, clientY } = event.touches[0];
        const sideways = Math.abs(clientX - press.current.x) > Math.abs(clientY - press.current.y);
        if (!sideways || event.touches.length > 1) event.stopPropagation();
      },
    },
  };
}
