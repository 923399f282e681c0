import type { ReactElement } from 'react';
import { toneStyle } from '#diagram-kit';

interface ClockProps {
  x: number;
  y: number;
  /** Both are fractions of the period, which is one turn of the hand. */
  overhead: number;
  hand: number;
}

const RADIUS = 26;

function rim(fraction: number, radius = RADIUS): string {
  return `${radius * Math.sin(2 * Math.PI * fraction)} ${-radius * Math.cos(2 * Math.PI * fraction)}`;
}

/** A dial that ticks at the top, with the overhead as a wedge. */
export function Clock({ x, y, overhead, hand }: ClockProps): ReactElement {
  // An arc of one whole turn would end where it starts, and vanish.
  const wedge = Math.min(overhead, 0.9999);
  return (
    <g transform={`translate(${x} ${y})`} style={toneStyle(1)}>
      <circle r={RADIUS} className="scene-solid" />
      <path className="scene-wash" d={`M0 0L${rim(0)}A${RADIUS} ${RADIUS} 0 ${wedge > 0.5 ? 1 : 0} 1 ${rim(wedge)}Z`} />
      <circle r={RADIUS} className="scene-outline" />
      <path className="scene-outline" d={`M${rim(0, RADIUS + 5)}L${rim(0, RADIUS - 4)}M0 0L${rim(hand, RADIUS - 5)}`} />
      <circle r={1.5} className="scene-outline" />
    </g>
  );
}
