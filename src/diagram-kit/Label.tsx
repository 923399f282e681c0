import type { ReactElement, ReactNode } from 'react';
import { toneStyle } from './Scene';

interface LabelProps {
  x: number;
  y: number;
  anchor?: 'start' | 'middle' | 'end';
  voice?: 'plain' | 'quiet' | 'strong';
  tone?: number;
  children: ReactNode;
}

/** Text centred on y. */
export function Label({ x, y, anchor = 'middle', voice = 'plain', tone, children }: LabelProps): ReactElement {
  return (
    <text
      x={x}
      y={y}
      textAnchor={anchor}
      dominantBaseline="central"
      className={`scene-${voice}`}
      style={toneStyle(tone)}
    >
      {children}
    </text>
  );
}
