import { PLACE_WIDTH } from '#diagram-kit';
import { LISTED } from '../simulator/run';

export const PLACES = LISTED.customers - 1;
export const HEAD = 340;
export const TAIL = HEAD - PLACES * PLACE_WIDTH;
export const SERVER_X = HEAD + 17;

const TOP = 28;
const ROOM = 150;

export interface Layout {
  rows: number[];
  /** The height of one queue. */
  height: number;
  top: number;
  bottom: number;
  yOf(queue: number): number;
}

/** With more queues the rows get thinner, so that ten of them fit. */
export function layoutOf(count: number): Layout {
  const step = Math.min(ROOM / count, 54);
  return {
    rows: Array.from({ length: count }, (_, queue) => queue),
    height: Math.min(0.78 * step, 26),
    top: TOP,
    bottom: TOP + count * step,
    yOf: (queue) => TOP + (queue + 0.5) * step,
  };
}
