import { type DOMAttributes, type PointerEvent, type RefObject, useRef, useState } from 'react';
import type { Point } from '#diagram-kit';
import { GATE } from '../geometry';
import type { FittedLayout } from '../layout';

/** A press that moves fewer pixels is a click. */
const SLACK = 7;
/** An arrow released within this distance of a node ends on that node. */
const REACH = 9;

export interface Drag {
  from: number;
  at: Point;
  /** The node under the pointer, if any. */
  over?: number;
  /** Whether releasing here would draw an arrow. */
  lands: boolean;
}

function nodeAt({ centres, station }: FittedLayout, [x, y]: Point, reach: number): number | undefined {
  return [...centres].find(([node, centre]) => {
    const { width, height } = node < 0 ? GATE : station;
    return Math.abs(x - centre[0]) <= width / 2 + reach && Math.abs(y - centre[1]) <= height / 2 + reach;
  })?.[0];
}

/**
 * Drags an arrow out of a node, by mouse, pen or finger. `sheet` holds the layout, and its parent is the visible area.
 */
export function useArrowDrag(
  sheet: RefObject<HTMLElement | null>,
  layout: FittedLayout,
  onDraw: (from: number, to?: number) => void,
): { drag?: Drag; cancel(): void; handlers(from: number): DOMAttributes<HTMLElement> } {
  const [drag, setDrag] = useState<Drag>();
  const press = useRef<{ x: number; y: number; moved: boolean; left: boolean; over: boolean }>(undefined);

  function follow(from: number, { clientX, clientY }: PointerEvent): Drag | undefined {
    const [now, paper] = [press.current, sheet.current?.parentElement?.getBoundingClientRect()];
    if (!now || now.over || !sheet.current || !paper) return undefined;
    now.moved ||= Math.hypot(clientX - now.x, clientY - now.y) > SLACK;
    if (!now.moved) return undefined;
    const { left, top } = sheet.current.getBoundingClientRect();
    const at: Point = [(clientX - left) / layout.scale, (clientY - top) / layout.scale];
    const over = nodeAt(layout, at, REACH);
    // The pointer must first leave the node, so that a slip creates neither a self-loop nor a station.
    now.left ||= (over ?? nodeAt(layout, at, 2 * REACH)) !== from;
    const inside = clientX > paper.left && clientX < paper.right && clientY > paper.top && clientY < paper.bottom;
    return { from, at, over, lands: now.left && inside };
  }

  function cancel(): void {
    if (press.current) press.current.over = true;
    setDrag(undefined);
  }

  const handlers = (from: number): DOMAttributes<HTMLElement> => ({
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      press.current = { x: event.clientX, y: event.clientY, moved: false, left: false, over: false };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event) => setDrag(follow(from, event)),
    onPointerUp(event) {
      const end = follow(from, event);
      cancel();
      if (end?.lands) onDraw(from, end.over);
    },
    onPointerCancel: cancel,
    // Ignores the click that ends a drag. A keyboard's click has a `detail` of 0.
    onClickCapture: (event) => event.detail > 0 && press.current?.left && event.stopPropagation(),
  });
  return { drag, cancel, handlers };
}
