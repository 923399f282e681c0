import type { ReactElement } from 'react';
import { toneStyle } from './Scene';
import type { Point } from './shapes';

export interface PlacedJob {
  /** A job that keeps its id from one snapshot to the next glides to its new point. */
  id: number;
  point: Point;
  radius?: number;
  tone?: number;
}

export function Jobs({ jobs }: { jobs: PlacedJob[] }): ReactElement {
  // They are sorted because moving an element within the document would cut its transition short.
  const sorted = jobs.toSorted((a, b) => a.id - b.id);
  return (
    <g>
      {sorted.map(({ id, point: [x, y], radius = 6, tone }) => (
        <circle
          key={id}
          className="scene-job scene-glide"
          r={radius}
          style={{ transform: `translate(${x}px, ${y}px)`, ...toneStyle(tone) }}
        />
      ))}
    </g>
  );
}
