import type { PlotMouseEvent } from 'plotly.js';
import { type DOMAttributes, useRef } from 'react';

/** A press that moves further than this many pixels turns the surface. */
const MOST_TRAVEL = 4;

interface SurfaceClick {
  plot: { onHover(event: PlotMouseEvent): void; onUnhover(): void };
  frame: DOMAttributes<HTMLElement>;
}

/** Plotly reports the start of every turn as a click. Here a click is a press that ends where it began. */
export function useSurfaceClick(onClick: (event: PlotMouseEvent) => void): SurfaceClick {
  const hovered = useRef<PlotMouseEvent>(undefined);
  const pressed = useRef({ x: 0, y: 0 });
  return {
    plot: {
      onHover: (event) => {
        hovered.current = event;
      },
      onUnhover: () => {
        hovered.current = undefined;
      },
    },
    frame: {
      onPointerDownCapture: ({ clientX, clientY }) => {
        pressed.current = { x: clientX, y: clientY };
      },
      onPointerUpCapture: ({ clientX, clientY, button }) => {
        const travel = Math.hypot(clientX - pressed.current.x, clientY - pressed.current.y);
        if (button === 0 && travel <= MOST_TRAVEL && hovered.current) onClick(hovered.current);
      },
    },
  };
}
