import type { ReactElement } from 'react';
import { toneStyle } from './Scene';

interface ServerProps {
  /** The centre. */
  x: number;
  y: number;
  radius?: number;
  busy?: boolean;
  tone?: number;
}

export function Server({ x, y, radius = 20, busy = false, tone }: ServerProps): ReactElement {
  return (
    <circle
      cx={x}
      cy={y}
      r={radius}
      className={`scene-outline ${busy ? 'scene-wash' : 'scene-solid'}`}
      style={toneStyle(tone)}
    />
  );
}
