import type { ReactElement } from 'react';
import { Label } from '#diagram-kit';

const TOP = 149;
const HEIGHT = 16;
/** More slices than this would run together. */
const MAX_SLICES = 40;

/** The one processor, cut into equal shares. */
export function Processor({ left, width, sharing }: { left: number; width: number; sharing: number }): ReactElement {
  const cuts = Array.from(
    { length: sharing <= MAX_SLICES ? sharing - 1 : 0 },
    (_, i) => `M${left + ((i + 1) * width) / sharing} ${TOP}v${HEIGHT}`,
  );
  const division = sharing === 1 ? 'one request has it all' : `each request gets 1/${sharing}`;
  return (
    <g>
      <rect
        className={`scene-outline ${sharing > 0 ? 'scene-wash' : 'scene-solid'}`}
        x={left}
        y={TOP}
        width={width}
        height={HEIGHT}
        rx={4}
      />
      <path className="scene-outline" d={cuts.join('')} />
      <Label x={left - 10} y={TOP + HEIGHT / 2} anchor="end">
        one processor
      </Label>
      <Label x={left + width / 2} y={TOP + HEIGHT + 14} voice="quiet">
        {sharing === 0 ? 'idle' : division}
      </Label>
    </g>
  );
}
