import type { ReactElement } from 'react';
import { toneStyle } from './Scene';
import { between, distance, type Point } from './shapes';

interface ArrowProps {
  /** From tail to head. */
  points: readonly Point[];
  /** How far before a corner the turn begins. Infinity makes one smooth curve. */
  radius?: number;
  width?: number;
  dashed?: boolean;
  /** Draws it in colour, for a job that is passing or for the main flow. */
  active?: boolean;
  tone?: number;
}

/** The points of a horizontal arrow at height `y`. */
export function across(from: number, to: number, y: number): Point[] {
  return [from, to].map((x) => [x, y]);
}

function towards(from: Point, to: Point, length: number): Point {
  return between(from, to, Math.min(length / (distance(from, to) || 1), 0.5));
}

export function Arrow({ points, radius = 12, width = 1.5, dashed, active, tone }: ArrowProps): ReactElement {
  const last = points.length - 1;
  const [tip, before] = [points[last], points[last - 1]];
  const head = 7 + width;
  const turns = points.slice(1, last).map((corner, i) => {
    const [start, end] = [towards(corner, points[i], radius), towards(corner, points[i + 2], radius)];
    return `L${start} Q${corner} ${end}`;
  });
  const angle = (Math.atan2(tip[1] - before[1], tip[0] - before[0]) * 180) / Math.PI;
  return (
    <g className={active || tone !== undefined ? 'scene-arrow scene-active' : 'scene-arrow'} style={toneStyle(tone)}>
      <path
        d={`M${points[0]} ${turns.join(' ')} L${towards(tip, before, head - 1)}`}
        strokeWidth={width}
        strokeDasharray={dashed ? '5 5' : undefined}
      />
      <path
        d={`M0 0L${-head} ${0.42 * head}V${-0.42 * head}Z`}
        transform={`translate(${tip}) rotate(${angle})`}
        fill="currentColor"
        stroke="none"
      />
    </g>
  );
}
