import type { ReactElement } from 'react';
import { Label } from './Label';

export const PLACE_WIDTH = 18;

/** The centre of the place with `index` others ahead of it, in a queue whose head is at `x`. */
export function placeX(x: number, index: number): number {
  return x - (index + 0.5) * PLACE_WIDTH;
}

interface QueueProps {
  /** The head of the queue, at its right edge. Its tail is `places` × PLACE_WIDTH to the left. */
  x: number;
  y: number;
  places: number;
  height?: number;
  /** Closes the tail, to show a finite capacity. */
  bounded?: boolean;
  /** The number waiting. A label at the tail counts those beyond `places`. */
  waiting?: number;
}

export function Queue({ x, y, places, height = 34, bounded = false, waiting = 0 }: QueueProps): ReactElement {
  const [tail, top] = [x - places * PLACE_WIDTH, y - height / 2];
  const dividers = Array.from(
    { length: Math.max(places - 1, 0) },
    (_, i) => `M${x - (i + 1) * PLACE_WIDTH} ${top}v${height}`,
  );
  return (
    <g>
      <path className="scene-outline scene-solid" d={`M${tail} ${top}H${x}v${height}H${tail}${bounded ? 'Z' : ''}`} />
      <path className="scene-hairline" d={dividers.join('')} />
      {waiting > places && (
        <Label x={tail} y={top - 11} anchor="start" voice="strong">
          +{waiting - places}
        </Label>
      )}
    </g>
  );
}
