import type { KeyboardEvent } from 'react';
import type { Box, Point } from '../shapes';

export const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** An arrow key on a state moves the focus to the nearest state that way. */
export function moveFocus(event: KeyboardEvent<SVGGElement>, states: Box[], from: number): void {
  const direction = DIRECTIONS[event.key];
  if (!direction) return;
  // The arrow keys also turn a lesson's pages.
  event.stopPropagation();
  event.preventDefault();
  const costs = states.map(({ x, y }) => {
    const [dx, dy] = [x - states[from].x, y - states[from].y];
    const ahead = dx * direction[0] + dy * direction[1];
    return ahead > 0 ? ahead + 2 * Math.abs(dx * direction[1] - dy * direction[0]) : Infinity;
  });
  const least = Math.min(...costs);
  if (least === Infinity) return;
  event.currentTarget.ownerSVGElement?.querySelector<SVGGElement>(`[data-state="${costs.indexOf(least)}"]`)?.focus();
}
