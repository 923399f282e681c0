import type { ReactElement, ReactNode } from 'react';
import { Label } from './Label';
import { toneStyle } from './Scene';

interface ServerProps {
  /** The centre. */
  x: number;
  y: number;
  radius?: number;
  busy?: boolean;
  tone?: number;
  /** A short label inside, such as its rate. */
  children?: ReactNode;
}

export function Server({ x, y, radius = 20, busy = false, tone, children }: ServerProps): ReactElement {
  return (
    <g style={toneStyle(tone)}>
      <circle cx={x} cy={y} r={radius} className={`scene-outline ${busy ? 'scene-wash' : 'scene-solid'}`} />
      {children !== undefined && (
        <Label x={x} y={y}>
          {children}
        </Label>
      )}
    </g>
  );
}
