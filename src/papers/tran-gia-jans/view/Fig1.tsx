import type { ReactElement } from 'react';
import { Arrow, across, Label, Queue, Scene, Server } from '#diagram-kit';

const ROWS = [54, 98, 142];
const MIDDLE = ROWS[1];

export default function Fig1(): ReactElement {
  return (
    <Scene
      width={420}
      height={190}
      description="Peripheral controllers at process level A put events into event buffers. A clocked transfer takes them to a processor at level B."
    >
      <Label x={100} y={14} voice="strong">
        Process level A
      </Label>
      <Label x={350} y={14} voice="strong">
        Process level B
      </Label>
      {ROWS.map((y) => (
        <g key={y}>
          <Arrow points={across(2, 36, y)} />
          <Server x={54} y={y} radius={15} />
          <Arrow points={across(70, 110, y)} />
          <Queue x={186} y={y} places={4} height={26} />
          <path className="scene-arrow" d={`M186 ${y}L218 ${MIDDLE}`} />
        </g>
      ))}
      <Arrow points={across(218, 322, MIDDLE)} active />
      <Label x={268} y={MIDDLE - 15} voice="quiet">
        event transfer
      </Label>
      <Label x={268} y={MIDDLE + 15} voice="quiet">
        at each tick
      </Label>
      <Server x={350} y={MIDDLE} radius={25} busy />
      <Arrow points={across(376, 418, MIDDLE)} />
      <Label x={54} y={176} voice="quiet">
        controllers
      </Label>
      <Label x={150} y={176} voice="quiet">
        event buffers
      </Label>
      <Label x={350} y={176} voice="quiet">
        processor
      </Label>
    </Scene>
  );
}
