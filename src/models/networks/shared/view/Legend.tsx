import type { ReactElement } from 'react';
import { Label, Part, toneStyle } from '#diagram-kit';
import type { Path } from '#framework';

const LINE_HEIGHT = 17;
/** The approximate width of a letter in the legend. */
const LETTER = 6;
const DOT = 13;
const GAP = 13;

export interface LegendItem {
  text: string;
  /** A class's colour. A remark has none. */
  tone?: number;
  /** The parameters that it shows. */
  of?: Path[];
}

interface Entry extends LegendItem {
  x: number;
  line: number;
}

/** The classes' colours and some remarks, in centred lines that fit `width`. */
export function legendEntries(items: LegendItem[], width: number): Entry[] {
  const lengths = [0];
  const entries = items.map((item): Entry => {
    const length = item.text.length * LETTER + ('tone' in item ? DOT : 0) + GAP;
    if (lengths[lengths.length - 1] > 0 && lengths[lengths.length - 1] + length > width + GAP) lengths.push(0);
    const line = lengths.length - 1;
    lengths[line] += length;
    return { ...item, x: lengths[line] - length, line };
  });
  return entries.map((entry) => ({ ...entry, x: entry.x + (width - lengths[entry.line] + GAP) / 2 }));
}

export function legendHeight(entries: Entry[]): number {
  return (entries[entries.length - 1].line + 1) * LINE_HEIGHT + 2;
}

export function Legend({ entries, top }: { entries: Entry[]; top: number }): ReactElement {
  return (
    <g>
      {entries.map(({ text, tone, of = [], x, line }) => (
        <g key={`${line} ${x}`} transform={`translate(${x} ${top + (line + 0.5) * LINE_HEIGHT})`}>
          <Part of={of}>
            {tone !== undefined && <circle className="scene-job" style={toneStyle(tone)} cx={5} r={5} />}
            <Label x={tone === undefined ? 0 : DOT} y={0} anchor="start" voice="quiet">
              {text}
            </Label>
          </Part>
        </g>
      ))}
    </g>
  );
}
