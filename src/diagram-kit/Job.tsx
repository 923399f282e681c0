import type { ReactElement } from 'react';
import { toneStyle } from './Scene';

interface JobProps {
  x: number;
  y: number;
  radius?: number;
  tone?: number;
}

/** A customer. Keep its key, and its parent, from one snapshot to the next, and it glides to its new place. */
export function Job({ x, y, radius = 6, tone }: JobProps): ReactElement {
  return (
    <circle
      className="scene-job scene-glide"
      r={radius}
      style={{ transform: `translate(${x}px, ${y}px)`, ...toneStyle(tone) }}
    />
  );
}
