import type { ReactElement } from 'react';
import { brief } from '../../framework';
import { Arrow, Label, type Point } from '..';
import { JOIN, MIDDLE } from './Servers';

/** Where a lost customer comes to rest. */
export const LOSS_Y = 184;
export const SOURCES_RIGHT = 72;

export function Loss({
  x,
  from,
  tone,
  lines,
}: {
  x: number;
  from: number;
  tone: number;
  lines: string[];
}): ReactElement {
  const points: Point[] = [
    [x, from],
    [x, LOSS_Y - 10],
  ];
  return (
    <g>
      <Arrow points={points} tone={tone} dashed />
      <Caption x={x} y={LOSS_Y + 18} lines={lines} />
    </g>
  );
}

export function Caption({ x, y, lines: [first, second] }: { x: number; y: number; lines: string[] }): ReactElement {
  return (
    <g>
      <Label x={x} y={y}>
        {first}
      </Label>
      {second && (
        <Label x={x} y={y + 18} voice="quiet">
          {second}
        </Label>
      )}
    </g>
  );
}

export function Sources({ sources, present }: { sources: number; present: number }): ReactElement {
  const centre = (SOURCES_RIGHT + 4) / 2;
  const wayBack: Point[] = [
    [JOIN, MIDDLE],
    [620, MIDDLE],
    [620, 10],
    [centre, 10],
    [centre, MIDDLE - 28],
  ];
  return (
    <g>
      <Arrow points={wayBack} radius={20} />
      <rect className="scene-outline scene-solid" x={4} y={MIDDLE - 26} width={SOURCES_RIGHT - 4} height={52} rx={10} />
      <Caption
        x={centre}
        y={MIDDLE - 8}
        lines={[`N = ${brief(sources)}`, `${brief(Math.max(sources - present, 0))} idle`]}
      />
    </g>
  );
}
