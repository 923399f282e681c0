import type { ReactElement } from 'react';
import { brief } from '#framework';
import { clamp } from '#math/grid';
import { counted } from '#text/with-commas';
import { Arrow, Label, type Point } from '..';
import { JOIN, MIDDLE } from './Servers';

/** The y at which a blocked or abandoning customer is drawn. */
export const LOSS_Y = 140;
export const SOURCES_RIGHT = 68;

interface CaptionProps {
  x: number;
  y: number;
  anchor?: 'start';
  /** One or two lines of text. The second is smaller. */
  lines: string[];
}

export function Caption({ x, y, anchor, lines: [first, second] }: CaptionProps): ReactElement {
  return (
    <g>
      <Label x={x} y={y} anchor={anchor}>
        {first}
      </Label>
      {second && (
        <Label x={x} y={y + 18} anchor={anchor} voice="quiet">
          {second}
        </Label>
      )}
    </g>
  );
}

export function Loss({
  from,
  x,
  tone,
  lines,
}: {
  from: Point;
  x: number;
  tone: number;
  lines: string[];
}): ReactElement {
  return (
    <g>
      <Arrow points={[from, [x, LOSS_Y - 8]]} tone={tone} dashed />
      <Caption x={x} y={LOSS_Y + 16} lines={lines} />
    </g>
  );
}

export function Sources({ sources, spares, present }: Record<'sources' | 'spares' | 'present', number>): ReactElement {
  const centre = (SOURCES_RIGHT + 2) / 2;
  const wayBack: Point[] = [
    [JOIN, MIDDLE],
    [412, MIDDLE],
    [412, 6],
    [centre, 6],
    [centre, MIDDLE - 26],
  ];
  return (
    <g>
      <Arrow points={wayBack} radius={16} />
      <rect className="scene-outline scene-solid" x={2} y={MIDDLE - 24} width={SOURCES_RIGHT - 2} height={48} rx={10} />
      <Caption
        x={centre}
        y={MIDDLE - 8}
        lines={[`N = ${brief(sources)}`, `${brief(clamp(sources + spares - present, 0, sources))} idle`]}
      />
      {spares > 0 && (
        <Label x={2} y={MIDDLE + 38} anchor="start" voice="quiet">
          {counted(Math.max(spares - present, 0), 'spare')}
        </Label>
      )}
    </g>
  );
}
